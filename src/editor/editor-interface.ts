import type { GodotObject } from "../core/godot-object";
import type { Node } from "../core/node";
import type { Resource } from "../core/resource";
import type { SubViewport, VBoxContainer } from "../scene";
import type { Window } from "../scene/gui";
import { Script } from "../scripting/script";
import type { float, Rect2i, Vector2i, Vector3 } from "../variant";
import type { Control } from "../scene/gui";
import type { Theme } from "../scene/theme";
import type { int } from "../variant/variant-type";
import { executeCommand } from "./commands";
import type { Transform2D } from "../variant/transform2d";
import { currentEditor } from "./current-editor";
import { adoptDialog } from "./dialogs/adopt-dialog";
import type { EditorCommandPalette } from "./editor-command-palette";
import type { EditorInspector } from "./inspector";
import type { EditorUndoRedoManager } from "./history/editor-undo-redo";
import type { EditorFileSystem } from "./files/editor-file-system";
import type { EditorResourcePreview } from "./files/editor-resource-preview";
import type { FileSystemDock } from "./files/file-system-dock";
import { addNode } from "./scenes/add-nodes";
import type { EditedScene } from "./scenes/edited-scene";
import { renameNodes, renameProblems } from "./scenes/rename-nodes";
import type { ScriptEditor } from "./scripts/script-editor";
import type { EditorSelection } from "./selection";
import type { EditorSettings } from "./settings/editor-settings";
import type { RayHit } from "./space/geometry-shape";
import type { RayOptions } from "./space/mesh-index";

function currentScene(): EditedScene {
  const scene = currentEditor().scenes.current;
  if (!scene) throw new Error("No scene is open.");
  return scene;
}

/** The editor, as plugins and editor scripts reach it. What waits for a file gives a promise. */
export const EditorInterface = {
  /** The root of the current scene, or null. */
  getEditedSceneRoot<Root extends Node = Node>(): Root | null {
    return (currentEditor().scenes.current?.root ?? null) as Root | null;
  },

  /** The paths of the open scenes that have a file. */
  getOpenScenes(): string[] {
    return currentEditor().scenes.all.flatMap(({ path }) => path || []);
  },

  /** The roots of the open scenes. */
  getOpenSceneRoots(): Node[] {
    return currentEditor().scenes.all.flatMap(({ root }) => root ?? []);
  },

  /** Opens a scene, or switches to its tab. With `inherited`, opens a new scene that inherits it. */
  async openSceneFromPath(path: string, inherited = false): Promise<void> {
    const { scenes } = currentEditor();
    await (inherited ? scenes.createInherited(path) : scenes.open(path));
  },

  /** Makes a node the root of the current scene, which must have none yet. With no scene open, it gets a new tab. */
  addRootNode(node: Node): void {
    const editor = currentEditor();
    const { root } = editor.scenes.current ?? {};
    if (root) throw new Error(`The scene already has the root "${root.name}". Open a new scene first.`);
    addNode(editor, node);
  },

  /** Reads an open scene from its file again, dropping unsaved edits. */
  reloadSceneFromPath(path: string): void {
    const { scenes } = currentEditor();
    const scene = scenes.all.find((it) => it.path === path);
    if (!scene) throw new Error(`${path} is not open.`);
    scenes.revert(scene);
  },

  /** Closes the current scene, dropping unsaved edits. */
  closeScene(): void {
    currentEditor().scenes.close(currentScene());
  },

  /** Saves the current scene. */
  async saveScene(): Promise<void> {
    await currentEditor().scenes.save(currentScene());
  },

  /** Saves the current scene to another file, which becomes its own. */
  async saveSceneAs(path: string): Promise<void> {
    await currentEditor().scenes.save(currentScene(), path);
  },

  /** Saves every scene that has unsaved edits. */
  saveAllScenes(): Promise<void> {
    return currentEditor().scenes.saveAll();
  },

  /** Gives the current scene its unsaved mark, after a change that made no undo step. */
  markSceneAsUnsaved(): void {
    currentScene().markUnsaved();
  },

  /** Makes undo steps that are spelled out. */
  getEditorUndoRedo(): EditorUndoRedoManager {
    return currentEditor().undo.manager;
  },

  /** Opens the editor anew, saving every scene and open file first unless `save` is false. No plugin needs this to reload. */
  async restartEditor(save = true): Promise<void> {
    const { scenes, documents, host, pluginState } = currentEditor();
    if (save) await documents.saveAll().then(() => scenes.saveAll());
    pluginState.rememberAll();
    await currentEditor().whenIdle();
    host.restart();
  },

  /** @deprecated Godot 3's name for `getEditorMainScreen`. */
  getEditorViewport(): VBoxContainer {
    return EditorInterface.getEditorMainScreen();
  },

  /** The project's files. */
  getResourceFilesystem(): EditorFileSystem {
    return currentEditor().fileSystem;
  },

  /** What makes pictures of resources. */
  getResourcePreviewer(): EditorResourcePreview {
    return currentEditor().previewer;
  },

  /** The FileSystem dock. */
  getFileSystemDock(): FileSystemDock {
    return currentEditor().fileSelection.dock;
  },

  /** What is selected in the FileSystem dock. A folder's path ends in a slash. */
  getSelectedPaths(): string[] {
    return currentEditor().fileSelection.scriptPaths;
  },

  /** The first path that is selected in the FileSystem dock, or else `res://`. */
  getCurrentPath(): string {
    return EditorInterface.getSelectedPaths()[0] ?? "res://";
  },

  /** The folder of `getCurrentPath`, with a slash at its end. */
  getCurrentDirectory(): string {
    return currentEditor().fileSelection.folder;
  },

  /** Selects a file in the FileSystem dock, and brings it into view. */
  selectFile(path: string): void {
    EditorInterface.getFileSystemDock().navigateToPath(path);
  },

  /** The selected nodes. */
  getSelection(): EditorSelection {
    return currentEditor().selection;
  },

  /** Selects one node, which shows it in the inspector. */
  editNode(node: Node): void {
    const { selection, inspection } = currentEditor();
    selection.clear();
    selection.addNode(node);
    inspection.show([node]);
  },

  /**
   * Gives nodes of the edited scene new names, as one undo step, and mends the node paths and animation tracks that
   * lead to them. They may trade names. If `getRenameProblems` finds any, it throws and renames none.
   */
  renameNodes(names: ReadonlyMap<Node, string>): void {
    renameNodes(currentEditor(), names);
  },

  /** Why `renameNodes` would refuse, for each node at fault: a bad name, a clash, or a node of another scene. */
  getRenameProblems(names: ReadonlyMap<Node, string>): Map<Node, string> {
    return renameProblems(currentEditor(), names);
  },

  /** The inspector, which tells what is shown and edited in it. */
  getInspector(): EditorInspector {
    return currentEditor().inspector;
  },

  /** Shows a resource in the inspector, or a script on the Script screen. */
  editResource(resource: Resource): void {
    if (resource instanceof Script) EditorInterface.editScript(resource);
    else EditorInterface.inspectObject(resource);
  },

  /** Opens a script, at a line and column that count from 1. Without `grabFocus`, the main screen stays as it is. */
  editScript(script: Script, line: int = -1, column: int = 0, grabFocus = true): void {
    const { documents, project } = currentEditor();
    if (!(script instanceof Script)) throw new TypeError("editScript takes a Script, such as load gives.");
    const path = script.resourcePath;
    const opened = documents.openIndexed(path);
    if (!opened) throw new Error(`Cannot open the script "${path}": ${project.files.whyUnreadable(path)}`);
    const place = line > 0 ? { line, column } : undefined;
    if (grabFocus) return void documents.show(path, place);
    if (place) opened.goTo(line, column);
    documents.activate(opened);
  },

  /** The Script screen. */
  getScriptEditor(): ScriptEditor {
    return currentEditor().scriptEditor;
  },

  /** Shows any object in the inspector, or with null nothing. The selection stays. */
  inspectObject(object: GodotObject | null): void {
    currentEditor().inspection.show(object ? [object] : []);
  },

  /** Switches a plugin on or off, by its folder's name. If it fails to start, Output says why and it stays off. */
  setPluginEnabled(plugin: string, enabled: boolean): Promise<void> {
    return currentEditor().plugins.setEnabled(plugin, enabled);
  },

  /** Whether a plugin is running. */
  isPluginEnabled(plugin: string): boolean {
    return currentEditor().plugins.isRunning(plugin);
  },

  /** The control that lies over the whole editor: a parent for dialogs, and a way to the editor's icons. */
  getBaseControl(): Control {
    return currentEditor().baseControl;
  },

  /** The editor's icons (`EditorIcons`), colours (`Editor`) and fonts (`EditorFonts`), for the present look. */
  getEditorTheme(): Theme {
    return currentEditor().theme;
  },

  /** The container of the main screens' controls. */
  getEditorMainScreen(): VBoxContainer {
    return currentEditor().screens.container;
  },

  /** Shows a main screen, by the name on its tab. */
  setMainScreenEditor(name: string): void {
    const { screens } = currentEditor();
    if (!screens.has(name)) throw new Error(`There is no main screen named "${name}".`);
    screens.select(name);
  },

  /** The 2D screen's viewport. Its `globalCanvasTransform` goes from the canvas to the pixels of events and overlays. */
  getEditorViewport2D(): SubViewport & { readonly globalCanvasTransform: Transform2D } {
    return currentEditor().viewport2D;
  },

  /** The 3D screen's viewport, whose `getCamera3D()` is the camera that the user looks through. There is one. */
  getEditorViewport3D(index: int = 0): SubViewport {
    if (index !== 0)
      throw new RangeError(`The 3D screen has one viewport, at index 0, and none at ${index}.`);
    return currentEditor().viewport3D;
  },

  /** The element whose top left is the origin of the 3D camera's screen coordinates. */
  getViewport3DElement(): HTMLElement {
    const element = currentEditor().viewport3DElement;
    if (!element) throw new Error("There is no 3D view: the editor is running without a window.");
    return element;
  },

  /** The first face of the edited scene's visible meshes along a ray of the world, or null. Pozzo's own addition. */
  castRay3D(origin: Vector3, direction: Vector3, options: RayOptions = {}): RayHit | null {
    return currentEditor().meshes.cast(origin, direction, options) ?? null;
  },

  /** Whether edits in the 3D view snap now: the toolbar's switch, or its opposite while Ctrl is held. */
  isNode3DSnapEnabled(): boolean {
    return currentEditor().snap3D.isActive;
  },

  /** The metres that a move snaps to, or a tenth of that while Shift is held. */
  getNode3DTranslateSnap(): float {
    return currentEditor().snap3D.present("translate");
  },

  /** The degrees that a turn snaps to, or a third of that while Shift is held. */
  getNode3DRotateSnap(): float {
    return currentEditor().snap3D.present("rotate");
  },

  /** The percent that scaling snaps to, or half of that while Shift is held. */
  getNode3DScaleSnap(): float {
    return currentEditor().snap3D.present("scale");
  },

  /** The user's settings, which all projects share. */
  getEditorSettings(): EditorSettings {
    return currentEditor().settings.forScripts;
  },

  /** What to multiply sizes in pixels by. It is 1, since the browser scales the whole page for the screen and the zoom. */
  getEditorScale(): number {
    return 1;
  },

  /** The command palette, to add commands to. */
  getCommandPalette(): EditorCommandPalette {
    return currentEditor().commandPalette;
  },

  /** Opens a window as a modal dialog, at a rect or where it is. With no parent, it goes under the base control. */
  popupDialog(dialog: Window, rect?: Rect2i): void {
    adoptDialog(dialog).popup(rect);
  },

  /** As `popupDialog`, in the middle of the page. */
  popupDialogCentered(dialog: Window, minsize?: Vector2i): void {
    adoptDialog(dialog).popupCentered(minsize);
  },

  /** As `popupDialog`, in the middle, taking a share of the page's width and height. */
  popupDialogCenteredRatio(dialog: Window, ratio: float = 0.8): void {
    adoptDialog(dialog).popupCenteredRatio(ratio);
  },

  /** As `popupDialogCentered`, but no larger than a share of the page. */
  popupDialogCenteredClamped(dialog: Window, minsize?: Vector2i, fallbackRatio: float = 0.75): void {
    adoptDialog(dialog).popupCenteredClamped(minsize, fallbackRatio);
  },

  /** Plays the main scene, as F5 does. */
  playMainScene(): Promise<void> {
    return executeCommand(currentEditor(), "run.mainScene");
  },

  /** Plays the edited scene, as F6 does. */
  playCurrentScene(): Promise<void> {
    return executeCommand(currentEditor(), "run.currentScene");
  },

  /** Plays the scene of a file. */
  playCustomScene(sceneFilepath: string): Promise<void> {
    return executeCommand(currentEditor(), "run.mainScene", { scene: sceneFilepath });
  },

  /** Stops the game, if one is running. */
  stopPlayingScene(): Promise<void> {
    return executeCommand(currentEditor(), "run.stop");
  },

  /** Whether a game is running, paused or not. */
  isPlayingScene(): boolean {
    return currentEditor().playedScene !== undefined;
  },

  /** The path of the scene that the running game was started with, or "" if none runs. */
  getPlayingScene(): string {
    return currentEditor().playedScene ?? "";
  },

  /** Runs a command as its menu item would, such as `scene.save`, `edit.undo` or `edit.redo`. */
  executeCommand(id: string): Promise<void> {
    return executeCommand(currentEditor(), id);
  },

  /** Settles when the project is open, loads, reloads, saves and layout are done, and the frame is drawn. */
  whenIdle(): Promise<void> {
    return currentEditor().whenIdle();
  },
};
