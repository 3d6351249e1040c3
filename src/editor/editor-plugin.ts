import { engineClass, ENGINE_CLASSES } from "../core/declare";
import type { GodotObject, ScriptLike } from "../core/godot-object";
import type { Dispose } from "../core/listeners";
import type { Node } from "../core/node";
import { ATTACHMENT } from "../core/object-state";
import type { Owner } from "../core/owner";
import { Signal } from "../core/signal";
import { codeOwnerOf } from "../core/user-code";
import type { ConfigFile } from "../project/api/config-file";
import { type Camera3D, type Control, type InputEvent, Texture2D } from "../scene";
import { Script } from "../scripting/script";
import type { int } from "../variant/variant-type";
import { addAutoload, isAutoloadKept, removeAutoload, retireAutoload } from "./contributions/autoloads";
import { PluginControls } from "./contributions/plugin-controls";
import { AFTER_INPUT, alwaysListening } from "./contributions/viewport-input";
import { alwaysDrawing } from "./contributions/viewport-overlay";
import { currentEditor } from "./current-editor";
import { EditorInterface } from "./editor-interface";
import { EditorExportPlugin } from "./export/editor-export-plugin";
import type { EditorNode3DGizmoPlugin } from "./gizmos/editor-node-3d-gizmo-plugin";
import { kindOf } from "./gizmos/gizmo-kinds";
import type { EditorImportPlugin } from "./importing/editor-import-plugin";
import { Importer } from "./importing/importer";
import type { EditorUndoRedoManager } from "./history/editor-undo-redo";
import { OWNER, stopping } from "./plugins/plugin-owner";
import { EditorInspectorPlugin } from "./inspector";

/** Extends the editor. Whatever it adds is removed when it is switched off, whether or not it cleans up. */
@engineClass({ abstract: true })
export class EditorPlugin extends PluginControls {
  /** From `_forward3DGuiInput`: others get the event too. */
  static readonly AFTER_GUI_INPUT_PASS = AFTER_INPUT.pass;
  /** From `_forward3DGuiInput`: no one else gets the event. */
  static readonly AFTER_GUI_INPUT_STOP = AFTER_INPUT.stop;
  /** From `_forward3DGuiInput`: others get the event, but it selects and moves nothing. */
  static readonly AFTER_GUI_INPUT_CUSTOM = AFTER_INPUT.custom;

  constructor() {
    super();
    // Were a script's constructor to throw, no one would have the plugin, and what it had added would stay.
    codeOwnerOf(this)?.holdWeakly(this[OWNER], disposeOwner);
  }

  /** Called after `_ready`, when the user switches the plugin on. Not called when the editor starts or reloads it. */
  _enablePlugin?(): void;
  /** Called before `_exitTree`, when the user switches the plugin off. */
  _disablePlugin?(): void;
  /** Return true for a tab in the main-screen bar. Add its control to `EditorInterface.getEditorMainScreen()`. */
  _hasMainScreen?(): boolean;
  /** The name on the main screen's tab. */
  _getPluginName?(): string;
  /** The icon on the main screen's tab. */
  _getPluginIcon?(): Texture2D | null;
  /** Called to show or hide the main screen, or else the controls for an object that the plugin handles. */
  _makeVisible?(visible: boolean): void;
  /** Return true to get `_edit` when this object is selected. */
  _handles?(object: GodotObject): boolean;
  /** Called with the selected object that the plugin handles, and with null when that ends. */
  _edit?(object: GodotObject | null): void;
  /** Gets the 3D view's input while the plugin handles what is selected. Return an `AFTER_GUI_INPUT_*`. */
  _forward3DGuiInput?(camera: Camera3D, event: InputEvent): int | void;
  /** Draw over the 3D view with the control's `draw…` methods, while the plugin handles what is selected. */
  _forward3DDrawOverViewport?(overlay: Control): void;
  /** The same whatever is selected, once `setForceDrawOverForwardingEnabled` has been called. */
  _forward3DForceDrawOverViewport?(overlay: Control): void;
  /** Gets the 2D view's input while the plugin handles what is selected. Return true to keep it from all others. */
  _forwardCanvasGuiInput?(event: InputEvent): boolean | void;
  /** Draw over the 2D view, in its pixels, with the control's `draw…` methods, while the plugin handles what is selected. */
  _forwardCanvasDrawOverViewport?(overlay: Control): void;
  /** The same whatever is selected, once `setForceDrawOverForwardingEnabled` has been called. */
  _forwardCanvasForceDrawOverViewport?(overlay: Control): void;
  /** Called before a scene is saved or a game is played, to put pending edits into it. */
  _applyChanges?(): void;
  /** Called before a game is played, to make the files that it needs. The game starts only if this gives true. */
  _build?(): boolean | Promise<boolean>;
  /** Called after each save, to write the plugin's own files. */
  _saveExternalData?(): void;
  /** Return what to remember of the current scene tab. It must be plain values, not objects. */
  _getState?(): Map<string, unknown> | Record<string, unknown>;
  /** Gets back what `_getState` gave, when its scene is shown again, or after a reload or a restart. */
  _setState?(state: Map<string, unknown>): void;
  /** Called when a scene is shown for which there is no state. */
  _clear?(): void;
  /** Store in `config` what to remember for the project. */
  _getWindowLayout?(config: ConfigFile): void;
  /** Gets back what `_getWindowLayout` stored, just after `_ready`. */
  _setWindowLayout?(config: ConfigFile): void;
  /** Hears the other plugins, once this one has called `Interop.register`. */
  _interopNotification?(callerId: string, code: int, id: string, args: readonly unknown[]): void;

  /** Emitted when another scene, or none, becomes the edited one. */
  get sceneChanged(): Signal<[root: Node | null]> {
    return new Signal(this, "scene_changed");
  }

  /** Emitted when a scene has been saved. */
  get sceneSaved(): Signal<[path: string]> {
    return new Signal(this, "scene_saved");
  }

  /** Emitted when a scene's tab has been closed. */
  get sceneClosed(): Signal<[path: string]> {
    return new Signal(this, "scene_closed");
  }

  /** Emitted when another main screen is shown. */
  get mainScreenChanged(): Signal<[name: string]> {
    return new Signal(this, "main_screen_changed");
  }

  /** The same as the global `EditorInterface`. */
  getEditorInterface(): typeof EditorInterface {
    return EditorInterface;
  }

  /** Makes undo steps that are spelled out. */
  getUndoRedo(): EditorUndoRedoManager {
    return EditorInterface.getEditorUndoRedo();
  }

  /** The version in plugin.cfg. */
  getPluginVersion(): string {
    return currentEditor().plugins.containing(this.script?.resourcePath ?? "")?.version ?? "";
  }

  /** Has `_getWindowLayout` and `_getState` called and stored, once the running code has finished. */
  queueSaveLayout(): void {
    this.callDeferred(() => currentEditor().pluginState.remember(this));
  }

  /** Has `_forward3DGuiInput` and `_forwardCanvasGuiInput` called whatever is selected. */
  setInputEventForwardingAlwaysEnabled(): void {
    alwaysListening.add(this);
  }

  /** Has `_forward3DForceDrawOverViewport` and `_forwardCanvasForceDrawOverViewport` called. */
  setForceDrawOverForwardingEnabled(): void {
    alwaysDrawing.add(this);
    this.updateOverlays();
  }

  /** Has plugins draw over the view again, as they do whenever the view itself is drawn. Gives the number of views. */
  updateOverlays(): int {
    currentEditor().overlay2D.queueRedraw();
    currentEditor().overlay3D.queueRedraw();
    return 1;
  }

  /** Lets a plugin give gizmos to 3D nodes, those of the open scene too. */
  addNode3DGizmoPlugin(plugin: EditorNode3DGizmoPlugin): void {
    const { gizmoKinds } = currentEditor().points;
    if (!gizmoKinds.items.some((kind) => kind.plugin === plugin)) gizmoKinds.add(this[OWNER], kindOf(plugin));
  }

  /** Takes a gizmo plugin out, with its gizmos. */
  removeNode3DGizmoPlugin(plugin: EditorNode3DGizmoPlugin): void {
    currentEditor().points.gizmoKinds.remove((kind) => kind.plugin === plugin);
  }

  /** @deprecated Godot 3's name for `addNode3DGizmoPlugin`. */
  addSpatialGizmoPlugin(plugin: EditorNode3DGizmoPlugin): void {
    this.addNode3DGizmoPlugin(plugin);
  }

  /** @deprecated Godot 3's name for `removeNode3DGizmoPlugin`. */
  removeSpatialGizmoPlugin(plugin: EditorNode3DGizmoPlugin): void {
    this.removeNode3DGizmoPlugin(plugin);
  }

  /**
   * Lists a script or scene in project.godot as a node at `/root/<name>`. `path` may be relative to the plugin's
   * script. One with `@tool` runs in the editor too. If it is in the plugin's folder, switching the plugin off removes it.
   */
  addAutoloadSingleton(name: string, path: string): void {
    // An async `_enterTree` may get here after the plugin has been switched off.
    if (stopping.has(this)) return;
    const editor = currentEditor();
    addAutoload(editor, name, editor.project.files.resolve(path, this.script?.resourcePath));
    // It outlasts a reload, so the plugin host removes it and not the owner, which only tells the leak check.
    const nameIfLeft = () => (isAutoloadKept(editor, name) ? `Autoload "${name}"` : undefined);
    this[OWNER].hold(() => undefined, { kind: "named", nameIfLeft });
  }

  /** Takes an autoload out of project.godot. */
  removeAutoloadSingleton(name: string): void {
    void (stopping.has(this) ? retireAutoload : removeAutoload)(currentEditor(), name);
  }

  /** Lets a plugin add to the inspector, which follows at once. The one that was added last is asked first. */
  addInspectorPlugin(plugin: EditorInspectorPlugin): void {
    if (!(plugin instanceof EditorInspectorPlugin))
      throw new TypeError("addInspectorPlugin takes an EditorInspectorPlugin, made with new.");
    const { inspectorPlugins } = currentEditor().points;
    if (!inspectorPlugins.items.includes(plugin)) inspectorPlugins.add(this[OWNER], plugin);
  }

  /** Takes an inspector plugin out, and frees the controls that it added. */
  removeInspectorPlugin(plugin: EditorInspectorPlugin): void {
    currentEditor().points.inspectorPlugins.remove((other) => other === plugin);
  }

  /** Lists a script in the create dialogs, as a class named `name` under `base`. */
  addCustomType(name: string, base: string, script: ScriptLike, icon: Texture2D | null = null): void {
    const { customTypes } = currentEditor().points;
    const resource =
      typeof script === "function" ? (script as { [ATTACHMENT]?: Script })[ATTACHMENT] : script;
    if (!(resource instanceof Script)) {
      throw new TypeError(
        `The script of "${name}" must be a loaded Script, or the class that a file exports by default.`,
      );
    }
    if (icon && !(icon instanceof Texture2D))
      throw new TypeError(`The icon of "${name}" must be a texture, such as preload("./icon.svg").`);
    const exists = (type: string): boolean =>
      ENGINE_CLASSES.has(type) || customTypes.items.some((it) => it.name === type);
    const isGlobal = customTypes.items.some((it) => it.name === name && it.isGlobal);
    if (exists(name) && !isGlobal) throw new Error(`There is already a class named "${name}".`);
    if (!exists(base))
      throw new Error(`The base of "${name}" must be a class that Pozzo has, and "${base}" is not.`);
    customTypes.add(this[OWNER], { name, base, script: resource, icon });
  }

  /** Takes a custom type out of the create dialogs. Nodes of the type keep their script and values. */
  removeCustomType(name: string): void {
    currentEditor().points.customTypes.remove((type, owner) => type.name === name && owner === this[OWNER]);
  }

  /** Has an importer take the files with its extensions. With `firstPriority`, it wins a tie with another. */
  addImportPlugin(plugin: EditorImportPlugin, firstPriority = false): void {
    const { importers } = currentEditor().points;
    const importer = new Importer(plugin, firstPriority);
    if (importers.items.some(({ name }) => name === importer.name))
      throw new Error(`There is already an importer named "${importer.name}".`);
    importers.add(this[OWNER], importer);
  }

  /** Takes an importer out. What it has imported still loads. */
  removeImportPlugin(plugin: EditorImportPlugin): void {
    currentEditor().points.importers.remove((importer) => importer.plugin === plugin);
  }

  /** Has an export plugin take part in every export. */
  addExportPlugin(plugin: EditorExportPlugin): void {
    if (!(plugin instanceof EditorExportPlugin))
      throw new TypeError("addExportPlugin takes an EditorExportPlugin, such as new MyExporter().");
    const { exportPlugins } = currentEditor().points;
    if (!exportPlugins.items.includes(plugin)) exportPlugins.add(this[OWNER], plugin);
  }

  /** Takes an export plugin out. */
  removeExportPlugin(plugin: EditorExportPlugin): void {
    currentEditor().points.exportPlugins.remove((other) => other === plugin);
  }

  /** Has `dispose` run when the plugin stops, after `_exitTree`. Pozzo's own addition. */
  onExit(dispose: Dispose): void {
    this[OWNER].hold(dispose);
  }
}

function disposeOwner(owner: Owner): void {
  owner.dispose();
}
