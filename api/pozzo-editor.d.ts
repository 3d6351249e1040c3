import { Button } from "pozzo";
import { Callable } from "pozzo";
import { Camera3D } from "pozzo";
import { CodeEdit } from "pozzo";
import { Color } from "pozzo";
import { ConfigFile } from "pozzo";
import { Container } from "pozzo";
import { Control } from "pozzo";
import { FileDialog } from "pozzo";
import { GeometryInstance3D } from "pozzo";
import { GodotObject } from "pozzo";
import { InputEvent } from "pozzo";
import { MarginContainer } from "pozzo";
import { Material } from "pozzo";
import { Mesh } from "pozzo";
import { Node } from "pozzo";
import { Node3D } from "pozzo";
import { Node3DGizmo } from "pozzo";
import { PackedInt32Array } from "pozzo";
import { PackedVector3Array } from "pozzo";
import { Plane } from "pozzo";
import { PopupMenu } from "pozzo";
import { Range } from "pozzo";
import { ReactNode } from "react";
import { Rect2i } from "pozzo";
import { RefCounted } from "pozzo";
import { Resource } from "pozzo";
import { SceneTree } from "pozzo";
import { Script } from "pozzo";
import { ScriptLike } from "pozzo";
import { Shortcut } from "pozzo";
import { Signal } from "pozzo";
import { StandardMaterial3D } from "pozzo";
import { SubViewport } from "pozzo";
import { Texture2D } from "pozzo";
import { Theme } from "pozzo";
import { Transform2D } from "pozzo";
import { Transform3D } from "pozzo";
import { TriangleMesh } from "pozzo";
import { VBoxContainer } from "pozzo";
import { Vector2 } from "pozzo";
import { Vector2i } from "pozzo";
import { Vector3 } from "pozzo";
import { Window } from "pozzo";
import { float } from "pozzo";
import { int } from "pozzo";
export interface Command {
    readonly id: string;
    isChecked?(): boolean;
    isEnabled?(): boolean;
    readonly label: string;
    readonly menu?: {
        readonly name: (typeof MENUS)[number] | "Tools";
        readonly order: number;
    };
    readonly panel?: string;
    run(options?: object): unknown;
    readonly screen?: string;
    readonly shortcutText?: string;
    readonly shortcuts?: readonly string[];
}
type Described = ReadonlyMap<string, unknown> | Readonly<Record<string, unknown>>;
type Dispose = () => void;
export declare class EditorCommandPalette extends GodotObject {
    protected constructor();
    addCommand(name: string, key: string, callable: () => unknown, shortcutText?: string): void;
    removeCommand(key: string): void;
}
export declare class EditorContextMenuPlugin extends RefCounted {
    static readonly CONTEXT_SLOT_FILESYSTEM = 1;
    static readonly CONTEXT_SLOT_FILESYSTEM_CREATE = 3;
    static readonly CONTEXT_SLOT_SCENE_TABS = 5;
    static readonly CONTEXT_SLOT_SCENE_TREE = 0;
    _popupMenu?(paths: string[]): void;
    addContextMenuItem(name: string, callback: Callable, icon?: Texture2D | null): void;
    addContextSubmenuItem(name: string, menu: PopupMenu, icon?: Texture2D | null): void;
}
export declare class EditorDock extends MarginContainer {
    static readonly DOCK_SLOT_BOTTOM = 8;
    static readonly DOCK_SLOT_LEFT_BL = 1;
    static readonly DOCK_SLOT_LEFT_BR = 3;
    static readonly DOCK_SLOT_LEFT_UL = 0;
    static readonly DOCK_SLOT_LEFT_UR = 2;
    static readonly DOCK_SLOT_NONE = -1;
    static readonly DOCK_SLOT_RIGHT_BL = 5;
    static readonly DOCK_SLOT_RIGHT_BR = 7;
    static readonly DOCK_SLOT_RIGHT_UL = 4;
    static readonly DOCK_SLOT_RIGHT_UR = 6;
    close(): void;
    get closed(): Signal;
    accessor defaultSlot: int;
    accessor dockIcon: Texture2D | null;
    accessor dockShortcut: Shortcut | null;
    getDefaultSlot(): int;
    getDockIcon(): Texture2D | null;
    getDockShortcut(): Shortcut | null;
    getLayoutKey(): string;
    getTitle(): string;
    accessor layoutKey: string;
    makeVisible(): void;
    open(): void;
    get opened(): Signal;
    setDefaultSlot(value: int): void;
    setDockIcon(value: Texture2D | null): void;
    setDockShortcut(value: Shortcut | null): void;
    setLayoutKey(value: string): void;
    setTitle(value: string): void;
    accessor title: string;
}
export declare class EditorExportPlugin extends RefCounted {
    _exportBegin?(features: string[], isDebug: boolean, path: string, flags: int): void;
    _exportEnd?(): void;
    _exportFile?(path: string, type: string, features: string[]): void;
    _getName?(): string;
    addFile(path: string, file: Uint8Array | readonly number[], remap?: boolean): void;
    skip(): void;
}
export declare class EditorFileDialog extends FileDialog {
    get disableOverwriteWarning(): boolean;
    set disableOverwriteWarning(isDisabled: boolean);
    isOverwriteWarningDisabled(): boolean;
    setDisableOverwriteWarning(value: boolean): void;
}
export declare class EditorFileSystem extends GodotObject {
    get filesystemChanged(): Signal;
    getFileType(path: string): string;
    getFilesystem(): EditorFileSystemDirectory;
    getFilesystemPath(path: string): EditorFileSystemDirectory | null;
    getScanningProgress(): float;
    isImporting(): boolean;
    isScanning(): boolean;
    reimportFiles(paths: readonly string[]): void;
    get resourcesReimported(): Signal<[
        paths: string[]
    ]>;
    get resourcesReimporting(): Signal<[
        paths: string[]
    ]>;
    get resourcesReload(): Signal<[
        paths: string[]
    ]>;
    scan(): void;
    scanSources(): void;
    updateFile(path: string): void;
}
export declare class EditorFileSystemDirectory extends GodotObject {
    findDirIndex(name: string): int;
    findFileIndex(name: string): int;
    getFile(index: int): string;
    getFileCount(): int;
    getFileImportIsValid(index: int): boolean;
    getFilePath(index: int): string;
    getFileType(index: int): string;
    getName(): string;
    getParent(): EditorFileSystemDirectory | null;
    getPath(): string;
    getSubdir(index: int): EditorFileSystemDirectory;
    getSubdirCount(): int;
}
export declare class EditorImportPlugin extends RefCounted {
    _getFormatVersion?(): int;
    _getImportOptions?(path: string, presetIndex: int): Described[];
    _getImportOrder?(): int;
    _getImporterName?(): string;
    _getOptionVisibility?(path: string, optionName: string, options: Map<string, unknown>): boolean;
    _getPresetCount?(): int;
    _getPresetName?(presetIndex: int): string;
    _getPriority?(): float;
    _getRecognizedExtensions?(): string[];
    _getResourceType?(): string;
    _getSaveExtension?(): string;
    _getVisibleName?(): string;
    _import?(sourceFile: string, savePath: string, options: Map<string, unknown>, platformVariants: string[], genFiles: string[]): int;
}
export declare class EditorInspector extends Node {
    protected constructor();
    get editedObjectChanged(): Signal;
    getEditedObject(): GodotObject | null;
    getSelectedPath(): string;
    get propertyEdited(): Signal<[
        property: string
    ]>;
    get propertySelected(): Signal<[
        property: string
    ]>;
    get propertyToggled(): Signal<[
        property: string,
        checked: boolean
    ]>;
}
export declare class EditorInspectorPlugin extends RefCounted {
    _canHandle?(object: GodotObject): boolean;
    _parseBegin?(object: GodotObject): void;
    _parseCategory?(object: GodotObject, category: string): void;
    _parseEnd?(object: GodotObject): void;
    _parseGroup?(object: GodotObject, group: string): void;
    _parseProperty?(object: GodotObject, type: int, name: string, hintType: int, hintString: string, usageFlags: int, wide: boolean): boolean;
    addCustomControl(control: Control): void;
    addCustomPropertyEditor(property: string, editor: Control): void;
    addPropertyEditor(property: string, editor: Control, addToEnd?: boolean, label?: string): void;
    addPropertyEditorForMultipleProperties(label: string, properties: readonly string[], editor: Control): void;
}
export declare const EditorInterface: {
    getEditedSceneRoot<Root extends Node = Node>(): Root | null;
    getOpenScenes(): string[];
    getOpenSceneRoots(): Node[];
    openSceneFromPath(path: string, inherited?: boolean): Promise<void>;
    addRootNode(node: Node): void;
    reloadSceneFromPath(path: string): void;
    closeScene(): void;
    saveScene(): Promise<void>;
    saveSceneAs(path: string): Promise<void>;
    saveAllScenes(): Promise<void>;
    markSceneAsUnsaved(): void;
    getEditorUndoRedo(): EditorUndoRedoManager;
    restartEditor(save?: boolean): Promise<void>;
    getEditorViewport(): VBoxContainer;
    getResourceFilesystem(): EditorFileSystem;
    getResourcePreviewer(): EditorResourcePreview;
    getFileSystemDock(): FileSystemDock;
    getSelectedPaths(): string[];
    getCurrentPath(): string;
    getCurrentDirectory(): string;
    selectFile(path: string): void;
    getSelection(): EditorSelection;
    editNode(node: Node): void;
    renameNodes(names: ReadonlyMap<Node, string>): void;
    getRenameProblems(names: ReadonlyMap<Node, string>): Map<Node, string>;
    getInspector(): EditorInspector;
    editResource(resource: Resource): void;
    editScript(script: Script, line?: int, column?: int, grabFocus?: boolean): void;
    getScriptEditor(): ScriptEditor;
    inspectObject(object: GodotObject | null): void;
    setPluginEnabled(plugin: string, enabled: boolean): Promise<void>;
    isPluginEnabled(plugin: string): boolean;
    getBaseControl(): Control;
    getEditorTheme(): Theme;
    getEditorMainScreen(): VBoxContainer;
    setMainScreenEditor(name: string): void;
    getEditorViewport2D(): SubViewport & {
        readonly globalCanvasTransform: Transform2D;
    };
    getEditorViewport3D(index?: int): SubViewport;
    getViewport3DElement(): HTMLElement;
    castRay3D(origin: Vector3, direction: Vector3, options?: RayOptions): RayHit | null;
    isNode3DSnapEnabled(): boolean;
    getNode3DTranslateSnap(): float;
    getNode3DRotateSnap(): float;
    getNode3DScaleSnap(): float;
    getEditorSettings(): EditorSettings;
    getEditorScale(): number;
    getCommandPalette(): EditorCommandPalette;
    popupDialog(dialog: Window, rect?: Rect2i): void;
    popupDialogCentered(dialog: Window, minsize?: Vector2i): void;
    popupDialogCenteredRatio(dialog: Window, ratio?: float): void;
    popupDialogCenteredClamped(dialog: Window, minsize?: Vector2i, fallbackRatio?: float): void;
    playMainScene(): Promise<void>;
    playCurrentScene(): Promise<void>;
    playCustomScene(sceneFilepath: string): Promise<void>;
    stopPlayingScene(): Promise<void>;
    isPlayingScene(): boolean;
    getPlayingScene(): string;
    executeCommand(id: string): Promise<void>;
    whenIdle(): Promise<void>;
};
export declare class EditorNode3DGizmo extends Node3DGizmo {
    _beginHandleAction?(id: int, secondary: boolean): void;
    _commitHandle?(id: int, secondary: boolean, restore: unknown, cancel: boolean): void;
    _commitSubgizmos?(ids: PackedInt32Array, restores: Transform3D[], cancel: boolean): void;
    _getHandleName?(id: int, secondary: boolean): string;
    _getHandleValue?(id: int, secondary: boolean): unknown;
    _getSubgizmoTransform?(id: int): Transform3D | null;
    _isHandleHighlighted?(id: int, secondary: boolean): boolean;
    _isHandleShown?(id: int, secondary: boolean, camera: Camera3D): boolean;
    _redraw?(): void;
    _setHandle?(id: int, secondary: boolean, camera: Camera3D, point: Vector2): void;
    _setSubgizmoTransform?(id: int, transform: Transform3D): void;
    _subgizmosIntersectFrustum?(camera: Camera3D, frustum: Plane[]): PackedInt32Array;
    _subgizmosIntersectRay?(camera: Camera3D, point: Vector2): int;
    addCollisionSegments(segments: PackedVector3Array): void;
    addCollisionTriangles(triangles: TriangleMesh): void;
    addHandles(handles: PackedVector3Array, material: Material, ids?: PackedInt32Array, billboard?: boolean, secondary?: boolean): void;
    addLines(lines: PackedVector3Array, material: Material, billboard?: boolean, modulate?: Color): void;
    addMesh(mesh: Mesh, material?: Material | null, transform?: Transform3D, skeleton?: null): void;
    addUnscaledBillboard(material: Material, defaultScale?: float, modulate?: Color): void;
    clear(): void;
    getNode3D<Kind extends Node3D = Node3D>(): Kind;
    getPlugin<Kind extends EditorNode3DGizmoPlugin = EditorNode3DGizmoPlugin>(): Kind;
    getSpatialNode<Kind extends Node3D = Node3D>(): Kind;
    getSubgizmoSelection(): PackedInt32Array;
    isSelected(): boolean;
    isSubgizmoSelected(id: int): boolean;
    setHidden(hidden: boolean): void;
    setNode3D(node: Node): void;
    setSpatialNode(node: Node): void;
    setSubgizmoSelection(ids: PackedInt32Array): void;
}
export declare class EditorNode3DGizmoPlugin extends Resource {
    _beginHandleAction?(gizmo: EditorNode3DGizmo, id: int, secondary: boolean): void;
    _canBeHidden?(): boolean;
    _canCommitHandleOnClick?(): boolean;
    _commitHandle?(gizmo: EditorNode3DGizmo, id: int, secondary: boolean, restore: unknown, cancel: boolean): void;
    _commitSubgizmos?(gizmo: EditorNode3DGizmo, ids: PackedInt32Array, restores: Transform3D[], cancel: boolean): void;
    _createGizmo?(node: Node3D): EditorNode3DGizmo | null;
    _getGizmoName?(): string;
    _getHandleName?(gizmo: EditorNode3DGizmo, id: int, secondary: boolean): string;
    _getHandleValue?(gizmo: EditorNode3DGizmo, id: int, secondary: boolean): unknown;
    _getPriority?(): int;
    _getSubgizmoTransform?(gizmo: EditorNode3DGizmo, id: int): Transform3D | null;
    _hasGizmo?(node: Node3D): boolean;
    _isForSelectionOnly?(): boolean;
    _isHandleHighlighted?(gizmo: EditorNode3DGizmo, id: int, secondary: boolean): boolean;
    _isHandleShown?(gizmo: EditorNode3DGizmo, id: int, secondary: boolean, camera: Camera3D): boolean;
    _isSelectableWhenHidden?(): boolean;
    _redraw?(gizmo: EditorNode3DGizmo): void;
    _setHandle?(gizmo: EditorNode3DGizmo, id: int, secondary: boolean, camera: Camera3D, point: Vector2): void;
    _setSubgizmoTransform?(gizmo: EditorNode3DGizmo, id: int, transform: Transform3D): void;
    _subgizmosIntersectFrustum?(gizmo: EditorNode3DGizmo, camera: Camera3D, frustum: Plane[]): PackedInt32Array;
    _subgizmosIntersectRay?(gizmo: EditorNode3DGizmo, camera: Camera3D, point: Vector2): int;
    addMaterial(name: string, material: StandardMaterial3D): void;
    createHandleMaterial(name: string, billboard?: boolean, texture?: Texture2D | null): void;
    createIconMaterial(name: string, texture: Texture2D, onTop?: boolean, color?: Color): void;
    createMaterial(name: string, color: Color, billboard?: boolean, onTop?: boolean, useVertexColor?: boolean): void;
    getMaterial(name: string, gizmo?: EditorNode3DGizmo | null): StandardMaterial3D;
}
export declare class EditorPlugin extends PluginControls {
    constructor();
    static readonly AFTER_GUI_INPUT_CUSTOM: 2;
    static readonly AFTER_GUI_INPUT_PASS: 0;
    static readonly AFTER_GUI_INPUT_STOP: 1;
    _applyChanges?(): void;
    _build?(): boolean | Promise<boolean>;
    _clear?(): void;
    _disablePlugin?(): void;
    _edit?(object: GodotObject | null): void;
    _enablePlugin?(): void;
    _forward3DDrawOverViewport?(overlay: Control): void;
    _forward3DForceDrawOverViewport?(overlay: Control): void;
    _forward3DGuiInput?(camera: Camera3D, event: InputEvent): int | void;
    _forwardCanvasDrawOverViewport?(overlay: Control): void;
    _forwardCanvasForceDrawOverViewport?(overlay: Control): void;
    _forwardCanvasGuiInput?(event: InputEvent): boolean | void;
    _getPluginIcon?(): Texture2D | null;
    _getPluginName?(): string;
    _getState?(): Map<string, unknown> | Record<string, unknown>;
    _getWindowLayout?(config: ConfigFile): void;
    _handles?(object: GodotObject): boolean;
    _hasMainScreen?(): boolean;
    _interopNotification?(callerId: string, code: int, id: string, args: readonly unknown[]): void;
    _makeVisible?(visible: boolean): void;
    _saveExternalData?(): void;
    _setState?(state: Map<string, unknown>): void;
    _setWindowLayout?(config: ConfigFile): void;
    addAutoloadSingleton(name: string, path: string): void;
    addCustomType(name: string, base: string, script: ScriptLike, icon?: Texture2D | null): void;
    addExportPlugin(plugin: EditorExportPlugin): void;
    addImportPlugin(plugin: EditorImportPlugin, firstPriority?: boolean): void;
    addInspectorPlugin(plugin: EditorInspectorPlugin): void;
    addNode3DGizmoPlugin(plugin: EditorNode3DGizmoPlugin): void;
    addSpatialGizmoPlugin(plugin: EditorNode3DGizmoPlugin): void;
    getEditorInterface(): typeof EditorInterface;
    getPluginVersion(): string;
    getUndoRedo(): EditorUndoRedoManager;
    get mainScreenChanged(): Signal<[
        name: string
    ]>;
    onExit(dispose: Dispose): void;
    queueSaveLayout(): void;
    removeAutoloadSingleton(name: string): void;
    removeCustomType(name: string): void;
    removeExportPlugin(plugin: EditorExportPlugin): void;
    removeImportPlugin(plugin: EditorImportPlugin): void;
    removeInspectorPlugin(plugin: EditorInspectorPlugin): void;
    removeNode3DGizmoPlugin(plugin: EditorNode3DGizmoPlugin): void;
    removeSpatialGizmoPlugin(plugin: EditorNode3DGizmoPlugin): void;
    get sceneChanged(): Signal<[
        root: Node | null
    ]>;
    get sceneClosed(): Signal<[
        path: string
    ]>;
    get sceneSaved(): Signal<[
        path: string
    ]>;
    setForceDrawOverForwardingEnabled(): void;
    setInputEventForwardingAlwaysEnabled(): void;
    updateOverlays(): int;
}
export declare class EditorProperty extends Container {
    _setReadOnly?(readOnly: boolean): void;
    _updateProperty?(): void;
    addFocusable(control: Control): void;
    accessor checkable: boolean;
    accessor checked: boolean;
    emitChanged(property: string, value: unknown, field?: string, changing?: boolean): void;
    getEditedObject<Edited extends GodotObject = GodotObject>(): Edited;
    getEditedProperty(): string;
    getLabel(): string;
    isCheckable(): boolean;
    isChecked(): boolean;
    isMixed(): boolean;
    isReadOnly(): boolean;
    accessor label: string;
    get multiplePropertiesChanged(): Signal<[
        properties: string[],
        values: unknown[],
        changing?: boolean
    ]>;
    get propertyChanged(): Signal<[
        property: string,
        value: unknown,
        field: string,
        changing: boolean
    ]>;
    get propertyChecked(): Signal<[
        property: string,
        checked: boolean
    ]>;
    accessor readOnly: boolean;
    setBottomEditor(editor: Control | null): void;
    setCheckable(value: boolean): void;
    setChecked(value: boolean): void;
    setLabel(value: string): void;
    setReadOnly(value: boolean): void;
    updateProperty(): void;
}
export declare class EditorResourcePicker extends Control {
    constructor();
    accessor baseType: string;
    accessor editable: boolean;
    accessor editedResource: Resource | null;
    getAllowedTypes(): string[];
    getBaseType(): string;
    getEditedResource(): Resource | null;
    isEditable(): boolean;
    get resourceChanged(): Signal<[
        resource: Resource | null
    ]>;
    get resourceSelected(): Signal<[
        resource: Resource,
        inspect: boolean
    ]>;
    setBaseType(value: string): void;
    setEditable(value: boolean): void;
    setEditedResource(value: Resource | null): void;
}
export declare class EditorResourcePreview extends GodotObject {
    queueEditedResourcePreview(resource: Resource, receiver: GodotObject, method: string, userdata?: unknown): void;
    queueResourcePreview(path: string, receiver: GodotObject, method: string, userdata?: unknown): void;
}
export declare class EditorScript extends RefCounted {
    _run?(): void | Promise<void>;
    addRootNode(node: Node): void;
    getEditorInterface(): typeof EditorInterface;
    getScene(): Node | null;
    getTree(): SceneTree;
}
export declare class EditorSelection extends GodotObject {
    addNode(node: Node): void;
    clear(): void;
    getSelectedNodes(): Node[];
    getTopSelectedNodes(): Node[];
    getTransformableSelectedNodes(): Node[];
    isSelected(node: Node): boolean;
    removeNode(node: Node): void;
    get selectionChanged(): Signal;
    setSelectedNodes(nodes: Iterable<Node>): void;
}
export declare class EditorSettings extends Resource {
    protected constructor();
    addPropertyInfo(info: SettingDeclaration | Map<string, unknown>): void;
    checkChangedSettingsInGroup(prefix: string): boolean;
    erase(name: string): void;
    get(name: string): unknown;
    getChangedSettings(): string[];
    getProjectMetadata<Value = unknown>(section: string, key: string, fallback?: Value): Value;
    getSetting<Value = unknown>(name: string): Value;
    hasSetting(name: string): boolean;
    markSettingChanged(name: string): void;
    set(name: string, value: unknown): void;
    setInitialValue(name: string, value: unknown, updateCurrent?: boolean): void;
    setProjectMetadata(section: string, key: string, value: unknown): void;
    setSetting(name: string, value: unknown): void;
    get settingsChanged(): Signal;
}
export declare class EditorSpinSlider extends Range {
    constructor();
    accessor editingInteger: boolean;
    accessor flat: boolean;
    getLabel(): string;
    getSuffix(): string;
    get grabbed(): Signal;
    accessor hideSlider: boolean;
    isEditingInteger(): boolean;
    isFlat(): boolean;
    isHidingSlider(): boolean;
    isReadOnly(): boolean;
    accessor label: string;
    accessor readOnly: boolean;
    setEditingInteger(value: boolean): void;
    setFlat(value: boolean): void;
    setHideSlider(value: boolean): void;
    setLabel(value: string): void;
    setReadOnly(value: boolean): void;
    setSuffix(value: string): void;
    accessor suffix: string;
    get ungrabbed(): Signal;
    get valueFocusEntered(): Signal;
    get valueFocusExited(): Signal;
}
export declare class EditorUndoRedoManager extends GodotObject {
    static readonly GLOBAL_HISTORY = 0;
    addDoMethod(object: GodotObject, method: string, ...args: unknown[]): void;
    addDoMethod(callback: Callable, ...args: unknown[]): void;
    addDoProperty(object: GodotObject, property: string, value: unknown): void;
    addDoReference(object: GodotObject): void;
    addUndoMethod(object: GodotObject, method: string, ...args: unknown[]): void;
    addUndoMethod(callback: Callable, ...args: unknown[]): void;
    addUndoProperty(object: GodotObject, property: string, value: unknown): void;
    addUndoReference(object: GodotObject): void;
    commitAction(execute?: boolean): void;
    createAction(name: string, mergeMode?: int, customContext?: GodotObject | null, backwardUndoOps?: boolean): void;
    getObjectHistoryId(object: GodotObject): int;
    get historyChanged(): Signal;
    isCommittingAction(): boolean;
    get versionChanged(): Signal;
}
export declare class FileSystemDock extends GodotObject {
    get fileRemoved(): Signal<[
        file: string
    ]>;
    get filesMoved(): Signal<[
        oldFile: string,
        newFile: string
    ]>;
    get folderMoved(): Signal<[
        oldFolder: string,
        newFolder: string
    ]>;
    get folderRemoved(): Signal<[
        folder: string
    ]>;
    navigateToPath(path: string): void;
    get selectionChanged(): Signal;
}
export declare const Interop: {
    readonly NOTIFY_CODE_WORK_STARTED: 1;
    readonly NOTIFY_CODE_WORK_ENDED: 2;
    readonly NOTIFY_CODE_REQUEST_IGNORE_INPUT: 3;
    readonly NOTIFY_CODE_ALLOW_INPUT: 4;
    readonly NOTIFY_CODE_USER: 1024;
    readonly register: (plugin: EditorPlugin, id: string) => void;
    readonly deregister: (plugin: EditorPlugin) => void;
    readonly getPluginOrNull: <Plugin extends EditorPlugin = EditorPlugin>(_asker: EditorPlugin, id: string) => Plugin | null;
    readonly startWork: (plugin: EditorPlugin, name: string, args?: readonly unknown[]) => void;
    readonly endWork: (plugin: EditorPlugin, name: string, args?: readonly unknown[]) => void;
    readonly grabFullInput: (plugin: EditorPlugin) => void;
    readonly releaseFullInput: (plugin: EditorPlugin) => void;
    readonly notifyPlugins: (plugin: EditorPlugin, code: int, id?: string, args?: readonly unknown[]) => void;
};
declare const MENUS: readonly [
    "Scene",
    "Project",
    "Debug",
    "Editor",
    "Help"
];
declare abstract class PluginControls extends Node {
    static readonly CONTAINER_CANVAS_EDITOR_BOTTOM = 8;
    static readonly CONTAINER_CANVAS_EDITOR_MENU = 5;
    static readonly CONTAINER_CANVAS_EDITOR_SIDE_LEFT = 6;
    static readonly CONTAINER_CANVAS_EDITOR_SIDE_RIGHT = 7;
    static readonly CONTAINER_INSPECTOR_BOTTOM = 9;
    static readonly CONTAINER_PROJECT_SETTING_TAB_LEFT = 10;
    static readonly CONTAINER_PROJECT_SETTING_TAB_RIGHT = 11;
    static readonly CONTAINER_SPATIAL_EDITOR_BOTTOM = 4;
    static readonly CONTAINER_SPATIAL_EDITOR_MENU = 1;
    static readonly CONTAINER_SPATIAL_EDITOR_SIDE_LEFT = 2;
    static readonly CONTAINER_SPATIAL_EDITOR_SIDE_RIGHT = 3;
    static readonly CONTAINER_TOOLBAR = 0;
    static readonly DOCK_SLOT_BOTTOM = 8;
    static readonly DOCK_SLOT_LEFT_BL = 1;
    static readonly DOCK_SLOT_LEFT_BR = 3;
    static readonly DOCK_SLOT_LEFT_UL = 0;
    static readonly DOCK_SLOT_LEFT_UR = 2;
    static readonly DOCK_SLOT_RIGHT_BL = 5;
    static readonly DOCK_SLOT_RIGHT_BR = 7;
    static readonly DOCK_SLOT_RIGHT_UL = 4;
    static readonly DOCK_SLOT_RIGHT_UR = 6;
    addCommand(command: Command): Dispose;
    addContextMenuPlugin(slot: int, plugin: EditorContextMenuPlugin): void;
    addControlToBottomPanel(control: Control, title: string, shortcut?: Shortcut | null): Button;
    addControlToContainer(container: int, control: Control): void;
    addControlToDock(slot: int, control: Control, shortcut?: Shortcut | null): void;
    addDock(dock: EditorDock): void;
    addToolMenuItem(name: string, callback: Callable): void;
    addToolSubmenuItem(name: string, submenu: PopupMenu): void;
    hideBottomPanel(): void;
    makeBottomPanelItemVisible(control: Control): void;
    removeContextMenuPlugin(plugin: EditorContextMenuPlugin): void;
    removeControlFromBottomPanel(control: Control): void;
    removeControlFromContainer(container: int, control: Control): void;
    removeControlFromDocks(control: Control): void;
    removeDock(dock: EditorDock): void;
    removeToolMenuItem(name: string): void;
    setDockTabIcon(control: Control, icon: Texture2D | null): void;
}
export interface RayHit {
    readonly distance: number;
    readonly node: GeometryInstance3D;
    readonly normal: Vector3;
    readonly position: Vector3;
    readonly surface: number;
}
export interface RayOptions {
    readonly exclude?: readonly Node[];
    readonly filter?: (node: GeometryInstance3D) => boolean;
    readonly maxDistance?: number;
}
export declare class ReactControl extends Control {
    constructor(element?: ReactNode);
    get element(): ReactNode;
    set element(value: ReactNode);
}
export declare class ScriptEditor extends GodotObject {
    closeFile(path: string): int;
    get editorScriptChanged(): Signal<[
        script: Script | null
    ]>;
    getCurrentEditor(): ScriptEditorBase | null;
    getCurrentScript(): Script | null;
    getOpenScriptEditors(): ScriptEditorBase[];
    getOpenScripts(): Script[];
    getUnsavedFiles(): string[];
    gotoLine(lineNumber: int): void;
    openScriptCreateDialog(baseName: string, basePath: string): Promise<void>;
    reloadOpenFiles(): Promise<void>;
    saveAllScripts(): Promise<void>;
    get scriptClose(): Signal<[
        script: Script
    ]>;
}
export declare class ScriptEditorBase extends GodotObject {
    get editedScriptChanged(): Signal;
    getBaseEditor(): CodeEdit;
}
export interface ScriptTemplate {
    readonly description: string;
    readonly isDefault: boolean;
    readonly name: string;
    readonly origin: TemplateOrigin;
    readonly path: string;
    readonly text: string;
    readonly type: string;
}
export interface ScriptTemplateValues {
    readonly baseType: string;
    readonly className: string;
    readonly path?: string;
}
export declare const ScriptTemplates: {
    list(baseType: string): ScriptTemplate[];
    render(template: ScriptTemplate, values: ScriptTemplateValues): string;
};
interface SettingDeclaration {
    description?: string;
    hint?: int;
    hintString?: string;
    hint_string?: string;
    name: string;
    type: int;
}
export type TemplateOrigin = "built-in" | "editor" | "project" | "plugin";
export declare const UndoRedo: {
    readonly MERGE_DISABLE: 0;
    readonly MERGE_ENDS: 1;
    readonly MERGE_ALL: 2;
};
export {};
export { EditorNode3DGizmo as EditorSpatialGizmo, };
export { EditorNode3DGizmoPlugin as EditorSpatialGizmoPlugin, };
