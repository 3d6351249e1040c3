import { customType } from "./kinds/custom-type";
import { dock } from "./kinds/dock";
import { dockScene } from "./kinds/dock-scene";
import { empty } from "./kinds/empty";
import { gizmo } from "./kinds/gizmo";
import { inspector } from "./kinds/inspector";
import { mainScreen } from "./kinds/main-screen";

/** The starters that Create New Plugin offers, by id. */
export const STARTERS = { empty, dock, dockScene, mainScreen, inspector, customType, gizmo };

export type StarterId = keyof typeof STARTERS;
