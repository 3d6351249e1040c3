import "../project/gltf/import-model";
import { flushDeferred } from "../core/deferred";
import { setEditorHint } from "../core/engine";
import { logged } from "../core/log";
import { Node } from "../core/node";
import { NODE, subtreeOf } from "../core/node-state";
import { type Explain, faults, Owner } from "../core/owner";
import { SceneTree } from "../core/scene-tree";
import { FileError, messageOf } from "../format/problem";
import type { Project } from "../project/project";
import { Camera3D, Control, SubViewport, Viewport } from "../scene";
import { screenResizes } from "../scene/gui/windows/screen";
import { Scripts } from "../scripting/scripts";
import { Transform2D } from "../variant";
import { withAdvice } from "./advice";
import { addBasicCommands } from "./commands";
import { autoloadPaths, runToolAutoloads } from "./contributions/autoloads";
import { createOverlay, keepOverlaysCurrent } from "./contributions/viewport-overlay";
import { setCurrentEditor } from "./current-editor";
import { EditorCommandPalette } from "./editor-command-palette";
import { offerFilesToDialogs } from "./dialogs/project-files";
import type { EditorHost } from "./editor-host";
import type { EditorPlugin } from "./editor-plugin";
import { ExtensionPoints } from "./extension-points";
import { EditorFileSystem, FOLLOW_FILES } from "./files/editor-file-system";
import { EditorResourcePreview } from "./files/editor-resource-preview";
import { FileSelection } from "./files/file-system-dock";
import { runFrames } from "./frame-loop";
import { Gizmos } from "./gizmos/gizmos";
import { Undo } from "./history/undo";
import { Imports } from "./importing/imports";
import { Inspection } from "./inspection";
import { EditorInspector } from "./inspector";
import { MainScreens } from "./main-screens";
import { Output, type OutputEntry } from "./output";
import { sendPluginEvents } from "./plugins/plugin-events";
import { PluginHost } from "./plugins/plugin-host";
import { PluginState } from "./plugins/plugin-state";
import { startPlugin, stopPlugin } from "./plugins/running-plugin";
import { reportProjectFiles } from "./project-report";
import { SceneTabs } from "./scenes/scene-tabs";
import { FOLLOW_DOCUMENTS, ScriptEditor } from "./scripts/script-editor";
import { listGlobalTypes } from "./scripts/global-types";
import { TextDocuments } from "./scripts/text-documents";
import { UserSettings } from "./settings/user-settings";
import { EditorSelection } from "./selection";
import { MeshIndex } from "./space/mesh-index";
import { Snap3D } from "./space/snap";
import { followTemplateFolder } from "./templates/follow-folder";
import { EditorTheme, installEditorTheme } from "./theme/editor-theme";

/** The editor with no user interface: it holds the parts together. There is one at a time. */
export class Editor {
  readonly tree = new SceneTree(new Viewport());
  readonly points = new ExtensionPoints();
  readonly output = new Output();
  readonly selection = new EditorSelection();
  readonly screens = new MainScreens(this.points.mainScreens);
  readonly inspection: Inspection = new Inspection(this);
  readonly inspector: EditorInspector = new EditorInspector(this.inspection);
  readonly scenes: SceneTabs = new SceneTabs(this);
  readonly undo: Undo = new Undo(this);
  readonly plugins: PluginHost = new PluginHost(this);
  readonly fileSystem = new EditorFileSystem();
  readonly fileSelection = new FileSelection();
  readonly previewer = new EditorResourcePreview();
  readonly imports: Imports = new Imports(this);
  readonly documents: TextDocuments = new TextDocuments(this);
  readonly scriptEditor = new ScriptEditor();
  readonly theme = new EditorTheme();
  /** Lies over the whole window, and lets the pointer through. */
  readonly baseControl = Object.assign(new Control(), { mouseFilter: Control.MOUSE_FILTER_IGNORE });
  readonly scripts: Scripts;
  readonly pluginState: PluginState;
  readonly settings: UserSettings;
  readonly commandPalette: EditorCommandPalette;
  /** The parents, in the tree, of the plugins and of the docks' controls. */
  readonly pluginHolder = new Node();
  readonly dockHolder = new Node();
  /** Holds the camera that the user looks through. The 3D screen moves it and keeps the size. */
  readonly viewport3D = new SubViewport();
  viewport3DElement: HTMLElement | undefined;
  readonly overlay3D: Control = createOverlay(this, "3D");
  /** The 2D screen keeps its size and its transform. */
  readonly viewport2D = Object.assign(new SubViewport(), { globalCanvasTransform: Transform2D.IDENTITY });
  readonly overlay2D: Control = createOverlay(this, "2D");
  readonly gizmos: Gizmos = new Gizmos(this);
  readonly meshes = new MeshIndex(() => this.tree.editedSceneRoot);
  readonly snap3D: Snap3D;
  /** The scene that a game was started with, for as long as that runs. Play keeps it. */
  playedScene: string | undefined;
  readonly #owner = new Owner("Pozzo");
  readonly #tasks = new Set<Promise<unknown>>();

  constructor(
    readonly project: Project,
    readonly host: EditorHost,
  ) {
    setEditorHint(true);
    setCurrentEditor(this);
    project.settings.confirmConversion = (conversions) => host.prompts.confirmConversion(conversions);
    this.scripts = new Scripts(project, host);
    this.pluginState = new PluginState(this);
    this.settings = new UserSettings(project.files.store, (text) =>
      this.output.add({ level: "warning", text }),
    );
    this.snap3D = new Snap3D(this.settings.metadata);
    this.commandPalette = new EditorCommandPalette(this, this.#owner);
    this.viewport3D.addChild(new Camera3D());
    const parts = {
      Plugins: this.pluginHolder,
      Docks: this.dockHolder,
      BaseControl: this.baseControl,
      Inspector: this.inspector,
      MainScreen: this.screens.container,
      Viewport3D: this.viewport3D,
      Overlay3D: this.overlay3D,
      Viewport2D: this.viewport2D,
      Overlay2D: this.overlay2D,
    };
    for (const [name, part] of Object.entries(parts)) this.tree.root.addChild(Object.assign(part, { name }));
    for (const node of subtreeOf(this.tree.root)) node[NODE].isPermanent = true;
    addBasicCommands(this, this.#owner);
    const subscriptions = [
      logged.add((message) => this.output.add(message)),
      faults.add((error, owner, explain) => this.output.add(this.describe(error, owner, explain))),
      project.resources.problems.add(({ severity, message, ...at }) =>
        this.output.add({ level: severity, text: message, trace: [at] }),
      ),
      screenResizes.add(() => this.tree.root.emitSignal("size_changed")),
      this.scenes.follow(),
      listGlobalTypes(this, this.#owner),
      this.gizmos.follow(),
      this.scenes.events.add((event) => event === "hiding" && this.meshes.forget()),
      () => this.meshes.dispose(),
      installEditorTheme(this),
      this.fileSystem[FOLLOW_FILES](this),
      this.imports.follow(),
      followTemplateFolder(this),
      this.documents.follow(),
      this.scriptEditor[FOLLOW_DOCUMENTS](this.documents),
      offerFilesToDialogs(project.files),
      this.plugins.follow(),
      this.pluginState.follow(),
      sendPluginEvents(this),
      keepOverlaysCurrent(this),
      runFrames(this.tree, host),
    ];
    for (const stop of subscriptions) this.#owner.hold(stop);
  }

  /** Starts a feature that ships with the editor. It enters as any plugin does. */
  addBuiltin(name: string, plugin: EditorPlugin): void {
    startPlugin(this, plugin, name);
    this.#owner.hold(() => stopPlugin(plugin));
  }

  /** Compiles the project's scripts and starts its plugins. */
  start(): Promise<void> {
    return this.track(async () => {
      if (this.project.settings.error) this.report(this.project.settings.error);
      reportProjectFiles(this);
      await this.settings.load();
      await this.scripts.prepareAll();
      await Promise.all([this.pluginState.load(), this.scripts.prepare(autoloadPaths(this))]);
      this.#owner.hold(runToolAutoloads(this));
      await this.plugins.start();
    });
  }

  /** Runs work that `whenIdle` waits for. It must not wait for the user. */
  async track<Result>(work: () => Promise<Result>): Promise<Result> {
    const task = work();
    this.#tasks.add(task);
    try {
      return await task;
    } finally {
      this.#tasks.delete(task);
    }
  }

  async whenIdle(): Promise<void> {
    const { files, resources, settings } = this.project;
    const pending = (): unknown[] => [
      ...this.#tasks,
      ...files.pending,
      ...resources.pending,
      ...this.scripts.pending,
    ];
    do {
      await Promise.allSettled([...pending(), settings.written, this.settings.written]);
      flushDeferred();
      if (!pending().length) await this.host.viewsSettled();
    } while (pending().length);
  }

  /** Puts an error in Output. */
  report(error: unknown): void {
    this.output.add(this.describe(error));
  }

  /** An error as Output shows it: with its place in the user's files, and the plugin that they belong to. */
  describe(error: unknown, owner?: Owner, explain: Explain = String): OutputEntry {
    const trace = this.scripts.modules.locations
      .of(error)
      .map(({ path, line, column }) => ({ path, line, column }))
      .filter(({ path, line }, at, all) => path !== all[at - 1]?.path || line !== all[at - 1].line);
    const plugin = this.plugins.behind(trace, owner);
    return {
      level: "error",
      text: explain(error instanceof FileError ? error.problem.message : withAdvice(messageOf(error))),
      trace,
      plugin: plugin?.name,
    };
  }

  get isClosed(): boolean {
    return this.#owner.isDisposed;
  }

  /** Closes the scenes, and stops every plugin and script. */
  close(): void {
    const { all, current } = this.scenes;
    for (const scene of [...all.filter((it) => it !== current), ...all]) this.scenes.close(scene);
    this.plugins.stopAll();
    this.scripts.modules.unload(new Set(this.scripts.modules.loaded));
    this.#owner.dispose();
  }
}
