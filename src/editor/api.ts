// The module that scripts import as "pozzo/editor".

export { ReactControl } from "../scene/gui/react-control";
export { EditorFileDialog } from "./dialogs/editor-file-dialog";
export { EditorInterface } from "./editor-interface";
export { EditorPlugin } from "./editor-plugin";
export { EditorScript } from "./editor-script";
export { EditorExportPlugin } from "./export/editor-export-plugin";
export type { Command } from "./extension-points";
export * from "./inspector";
export { EditorFileSystem } from "./files/editor-file-system";
export { EditorFileSystemDirectory } from "./files/editor-file-system-directory";
export { EditorResourcePreview } from "./files/editor-resource-preview";
export { FileSystemDock } from "./files/file-system-dock";
export { EditorImportPlugin } from "./importing/editor-import-plugin";
export { ScriptEditor } from "./scripts/script-editor";
export { ScriptEditorBase } from "./scripts/script-editor-base";
export { EditorSelection } from "./selection";
export { EditorCommandPalette } from "./editor-command-palette";
export { EditorSettings } from "./settings/editor-settings";
export { EditorContextMenuPlugin } from "./contributions/context-menus";
export { EditorDock } from "./editor-dock";
export { EditorUndoRedoManager, UndoRedo } from "./history/editor-undo-redo";
export { Interop } from "./interop/interop";
export { ScriptTemplates, type ScriptTemplateValues } from "./templates/script-templates";
export type { ScriptTemplate, TemplateOrigin } from "./templates/template-file";
export { EditorNode3DGizmo } from "./gizmos/editor-node-3d-gizmo";
export { EditorNode3DGizmoPlugin } from "./gizmos/editor-node-3d-gizmo-plugin";
export {
  /** @deprecated Godot 3's name for `EditorNode3DGizmo`. */
  EditorNode3DGizmo as EditorSpatialGizmo,
} from "./gizmos/editor-node-3d-gizmo";
export {
  /** @deprecated Godot 3's name for `EditorNode3DGizmoPlugin`. */
  EditorNode3DGizmoPlugin as EditorSpatialGizmoPlugin,
} from "./gizmos/editor-node-3d-gizmo-plugin";
export type { RayHit } from "./space/geometry-shape";
export type { RayOptions } from "./space/mesh-index";
