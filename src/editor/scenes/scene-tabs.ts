import { derive, onChange } from "../../core/changes";
import { type Dispose, Listeners } from "../../core/listeners";
import type { Node } from "../../core/node";
import { NODE, subtreeOf } from "../../core/node-state";
import { STATE } from "../../core/object-state";
import { FileError, type SourceText } from "../../format/problem";
import { buildForEditing } from "../../project/build-scene";
import type { FileChanges, FileEntry } from "../../project/file-store";
import { newSceneFile } from "../../project/new-files";
import type { PackedScene } from "../../project/packed-scene";
import { extensionOf, isScenePath } from "../../project/paths";
import { dependenciesOf } from "../../project/references";
import { ResourceFile } from "../../project/resource-file";
import type { Editor } from "../editor";
import { RECHECK } from "../selection";
import { EditedScene } from "./edited-scene";
import { saveResources, saveScene } from "./save-scene";

const UNSAVED_PATH = "res://[unsaved].tscn";

/** The open scenes. Only the current one is in the tree, as in Godot. */
export class SceneTabs {
  /** Notified when tabs come, go or switch, when the current root changes, and when an unsaved mark may have. */
  readonly changed = new Listeners();
  /** The moments that plugins are told of. A save with no scene open has none. */
  readonly events = new Listeners<
    [event: "hiding" | "shown" | "saving" | "saved" | "closed", scene?: EditedScene]
  >();
  /** The array is replaced, never changed. */
  all: readonly EditedScene[] = [];
  current: EditedScene | undefined;
  /** Files that differ only by a move. The scenes that instance them are not rebuilt, and keep their history. */
  readonly onlyMoved = new WeakSet<FileEntry>();
  readonly #editor: Editor;

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  /** Starts following the scenes and their files. */
  follow(): Dispose {
    const { selection, tree, scripts } = this.#editor;
    const stops = [
      scripts.updated.add((changes) => this.#followFiles(changes)),
      onChange((change) => {
        for (const scene of this.all) scene.linkHolders.hear(change);
        if (change.kind === "exited" && selection.isSelected(change.object)) selection[RECHECK]();
        const isRoot = change.kind === "entered" && change.object.getParent() === this.current?.holder;
        // This comes before the root's `_enterTree`, which may ask for the edited root.
        if (isRoot) tree.editedSceneRoot = this.current!.root;
        if (change.object !== this.current?.holder || !change.kind.startsWith("child")) return;
        tree.editedSceneRoot = this.current.root;
        this.changed.notify();
      }),
    ];
    return () => stops.forEach((stop) => stop());
  }

  /** Opens a scene, or switches to its tab. A model opens as a new scene that inherits it. Throws a `FileError` if it is broken. */
  open(named: string): Promise<EditedScene> {
    const { project, scripts } = this.#editor;
    const path = project.files.locate(named);
    if (isScenePath(path) && extensionOf(path) !== "tscn") return this.createInherited(path);
    return this.#editor.track(async () => {
      const find = (): EditedScene | undefined => this.all.find((it) => it.path === path);
      if (!find()) await scripts.prepare([path]);
      const known = find();
      if (known) return this.activate(known);
      const file = new ResourceFile(project.files.source(path), project.resources);
      const scene = new EditedScene(file);
      scene.savedText = project.files.text(path);
      return this.#add(scene, buildForEditing(file));
    });
  }

  /** Opens a tab for a scene that has no file yet. */
  create(root?: Node): EditedScene {
    const scene = new EditedScene(newSceneFile(this.#editor.project.resources, UNSAVED_PATH));
    if (root) scene.markUnsaved();
    return this.#add(scene, root);
  }

  /** Opens a new scene that inherits a scene or a model. */
  createInherited(path: string): Promise<EditedScene> {
    return this.#editor.track(async () => {
      await this.#editor.scripts.prepare([path]);
      const root = (this.#editor.project.resources.load(path) as PackedScene).instantiate();
      root.sceneFilePath = "";
      return this.create(root);
    });
  }

  /** Makes a tab the current one. */
  activate(scene: EditedScene): EditedScene {
    if (scene === this.current) return scene;
    this.#hideCurrent();
    if (scene.isStale) this.#refresh(scene);
    this.#show(scene);
    const screen = scene.root && screenFor(scene.root);
    if (screen && ["2D", "3D"].includes(this.#editor.screens.current?.name ?? "3D"))
      this.#editor.screens.select(screen);
    return scene;
  }

  /** Closes a tab without asking. */
  close(scene: EditedScene): void {
    const at = this.all.indexOf(scene);
    if (at < 0) return;
    if (scene === this.current) this.#hideCurrent();
    this.all = this.all.toSpliced(at, 1);
    derive(() => scene.holder.free());
    this.events.notify("closed", scene);
    const next = this.current ?? this.all[at] ?? this.all.at(-1);
    if (next) this.activate(next);
    this.changed.notify();
  }

  /** Drops unsaved edits and history, and reads the file again. */
  revert(scene: EditedScene): void {
    const source = this.#editor.project.files.source(scene.path);
    this.#rebuild(scene, source);
    scene.savedText = source.text;
    scene.markSaved();
  }

  /** Ends a conflict in favour of the unsaved edits: the next save replaces what the file holds now. */
  keepEdits(scene: EditedScene): void {
    scene.savedText = this.#editor.project.files.text(scene.path) ?? scene.savedText;
    scene.isInConflict = false;
    scene.markUnsaved();
  }

  /** Opens a scene with the unsaved `text`. Its `path` is empty if it has no file. `isOutdated` says that the file has changed since. */
  async recover({ path, text }: SourceText, isOutdated: boolean): Promise<EditedScene> {
    const { project, scripts } = this.#editor;
    const source = { path: path || UNSAVED_PATH, text };
    await scripts.prepare(dependenciesOf(project.files, source.path, text));
    let scene = this.all.find((it) => path && it.path === path);
    if (scene) this.#rebuild(scene, source);
    else {
      const file = new ResourceFile(source, project.resources);
      const root = buildForEditing(file);
      scene = Object.assign(new EditedScene(file), { savedText: path ? "" : undefined });
      this.#add(scene, root);
    }
    if (path) scene.savedText = (!isOutdated && project.files.text(path)) || "";
    scene.isInConflict = isOutdated;
    scene.markUnsaved();
    return scene;
  }

  /** Saves a scene, and the resource files that changed. False if the user called it off. */
  save(scene: EditedScene, path?: string): Promise<boolean> {
    return saveScene(this.#editor, scene, path);
  }

  /** Saves the resource files that changed. */
  async saveResources(): Promise<void> {
    this.events.notify("saving");
    await saveResources(this.#editor);
    this.events.notify("saved");
  }

  /** Saves every scene that has unsaved edits. */
  async saveAll(): Promise<void> {
    for (const scene of this.all) if (scene.isUnsaved && scene.root) await this.save(scene);
    await this.saveResources();
  }

  /** Follows a move on disk. `map` gives each path's place afterwards. */
  moved(map: (path: string) => string): void {
    for (const { file, root } of this.all) {
      file.moved(map);
      for (const node of root ? subtreeOf(root) : [])
        if (node.sceneFilePath) derive(() => (node.sceneFilePath = map(node.sceneFilePath)));
    }
  }

  #add(scene: EditedScene, root: Node | undefined): EditedScene {
    const blank =
      this.current && !this.current.root && !this.current.history.nextRedo && root ? this.current : undefined;
    if (root) derive(() => scene.holder.addChild(root));
    scene.history.changed.add(() => this.changed.notify());
    this.all = [...this.all, scene];
    const screen = root && screenFor(root);
    if (screen) this.#editor.screens.select(screen);
    this.activate(scene);
    if (blank) this.close(blank);
    return scene;
  }

  #hideCurrent(): void {
    const { tree, selection } = this.#editor;
    const scene = this.current;
    if (!scene) return;
    this.events.notify("hiding", scene);
    scene.selectedPaths = selection.getSelectedNodes().map((node) => scene.root!.getPathTo(node));
    selection.clear();
    derive(() => tree.root.removeChild(scene.holder));
    this.current = undefined;
    tree.editedSceneRoot = null;
  }

  #show(scene: EditedScene): void {
    const { tree, selection } = this.#editor;
    this.current = scene;
    tree.editedSceneRoot = scene.root;
    derive(() => tree.root.addChild(scene.holder));
    selection.setSelectedNodes(scene.selectedPaths.flatMap((path) => scene.root?.getNodeOrNull(path) ?? []));
    this.events.notify("shown", scene);
    this.changed.notify();
  }

  /** Replaces a tab's nodes. Steps in history refer to the old ones, so it starts anew. */
  #rebuild(scene: EditedScene, source: SourceText): void {
    const file = new ResourceFile(source, this.#editor.project.resources);
    const root = buildForEditing(file);
    const isCurrent = scene === this.current;
    if (isCurrent) this.#hideCurrent();
    derive(() => {
      scene.root?.free();
      scene.holder.addChild(root);
    });
    Object.assign(scene, { file, isStale: false });
    scene.history.clear();
    if (isCurrent) this.#show(scene);
  }

  /** Builds a scene again from what it holds now, unsaved edits included, to take in a changed instance. */
  #refresh(scene: EditedScene): void {
    const wasUnsaved = scene.isUnsaved;
    try {
      this.#rebuild(scene, {
        path: scene.file.path,
        text: scene.toText(),
      });
      if (!wasUnsaved) scene.markSaved();
    } catch (error) {
      this.#editor.report(error);
    }
  }

  #followFiles({ changed, removed }: FileChanges): void {
    const paths = new Set(changed.map(({ path }) => path));
    const edited = new Set(changed.filter((entry) => !this.onlyMoved.has(entry)).map(({ path }) => path));
    for (const scene of this.all) {
      if (removed.includes(scene.path) && !this.#editor.project.files.has(scene.path))
        this.#followRemoval(scene, changed);
      const isRewritten =
        paths.has(scene.path) && this.#editor.project.files.text(scene.path) !== scene.savedText;
      if (paths.has(scene.path) && !isRewritten && scene.isInConflict) this.keepEdits(scene);
      if (isRewritten) this.#takeInRewrite(scene);
      else if (scene.root && usesAny(scene, paths, edited)) scene.isStale = true;
      if (scene.isStale && scene === this.current) this.#refresh(scene);
    }
  }

  /** Another program's move is reported as one file gone, and another with its content. */
  #followRemoval(scene: EditedScene, changed: readonly FileEntry[]): void {
    const from = scene.path;
    const twins = changed.filter(
      ({ path, text }) =>
        text === scene.savedText && isScenePath(path) && !this.all.some((it) => it.path === path),
    );
    if (twins.length !== 1) {
      this.#editor.output.add({
        level: "warning",
        text: `${from} is gone from the disk. Saving its tab makes it again.`,
      });
      return scene.markUnsaved();
    }
    scene.file.moved((path) => (path === from ? twins[0].path : path));
    derive(() => scene.root && (scene.root.sceneFilePath = scene.path));
    this.changed.notify();
  }

  #takeInRewrite(scene: EditedScene): void {
    if (scene.isUnsaved) {
      scene.isInConflict = true;
      // Undoing back to the saved place would not give what the file holds now.
      return scene.markUnsaved();
    }
    try {
      this.revert(scene);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.#editor.report(error);
    }
  }
}

/** Whether a scene holds a stand-in for one of `paths`, or instances one of those that were `edited`. */
function usesAny(
  { file, root, path }: EditedScene,
  paths: ReadonlySet<string>,
  edited: ReadonlySet<string>,
): boolean {
  for (const { resource } of file.resources.values()) {
    const isStandIn = resource[STATE].missing && file.loader.cached(resource.resourcePath) !== resource;
    if (isStandIn && paths.has(resource.resourcePath)) return true;
  }
  const isScene = (other: string): boolean =>
    isScenePath(other) || !!file.loader.cached(other)?.isClass("PackedScene");
  if (![...paths].some((other) => isScene(other) && other !== path)) return false;
  return subtreeOf(root!).some((node) => {
    for (let origin = node[NODE].origin; origin; origin = origin.inner)
      if ((origin.scene[STATE].missing ? paths : edited).has(origin.scene.resourcePath)) return true;
    return false;
  });
}

/** The screen that suits a scene: its root's kind, else 3D if it holds any 3D node. */
function screenFor(root: Node): "2D" | "3D" | undefined {
  if (root.isClass("CanvasItem")) return "2D";
  const nodes = root.isClass("Node3D") ? [root] : subtreeOf(root);
  if (nodes.some((node) => node.isClass("Node3D"))) return "3D";
  return nodes.some((node) => node.isClass("CanvasItem")) ? "2D" : undefined;
}
