// The module that scripts import as "pozzo/editor".

export { ReactControl } from "../scene/gui/react-control";
export { EditorInterface } from "./editor-interface";
export { EditorPlugin } from "./editor-plugin";
export { EditorScript } from "./editor-script";
export type { Command } from "./extension-points";
export { EditorSelection } from "./selection";
