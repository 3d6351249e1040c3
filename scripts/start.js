import { whenRun } from "./checkout.js";
import { ensureBuilt } from "./build.js";
import { namesNoProject, returnToTypedFolder } from "./editor-arguments.js";
import { ensureInstalled } from "./install.js";
import { sampleProject } from "./sample-project.js";

whenRun(import.meta.url, async () => {
  ensureInstalled();
  ensureBuilt();
  returnToTypedFolder();
  // The sample's code is Pozzo's own, so there is nothing to ask about it.
  if (namesNoProject(process.argv.slice(2))) process.argv.splice(2, 0, await sampleProject(), "--trust");
  await import("../bin/pozzo.js");
});
