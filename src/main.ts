import { createBuiltins } from "./builtin";
import { startPage } from "./shell/start-page";

void startPage(document.getElementById("root")!, createBuiltins);
