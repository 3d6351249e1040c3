import { startAudio } from "../backends/audio/start-audio";
import { addStyle } from "../backends/dom/add-style";
import { mountCanvas } from "../backends/dom/mount-canvas";
import { pageMetrics } from "../backends/dom/page-metrics";
import { createElement } from "../backends/dom/painter";
import { showWindows } from "../backends/dom/windows/window-layer";
import { startInput } from "../backends/input/start-input";
import { flushDeferred } from "../core/deferred";
import { Engine, FRAME_COUNTS } from "../core/engine";
import type { Dispose } from "../core/listeners";
import { pushWarning } from "../core/log";
import { PROCESSING } from "../core/node-lifecycle";
import { reportFault } from "../core/owner";
import { RUNNER, SceneTree } from "../core/scene-tree";
import { FileError } from "../format/problem";
import { userFolder } from "../project/api/script-files";
import { PackedScene } from "../project/packed-scene";
import { ROOT } from "../project/paths";
import { openProject, type Project } from "../project/project";
import { setFontMetrics } from "../scene/gui/text-metrics";
import { SubViewport } from "../scene/viewport";
import { autoloadsOf, nodeForAutoload } from "../scripting/autoloads";
import * as commonApi from "../scripting/common-api";
import type { Compiled } from "../scripting/compiled";
import { type GameNeeds, needsOf } from "../scripting/game-needs";
import type { GamePack } from "../scripting/game-pack";
import type { ScriptHost } from "../scripting/module-loader";
import { Script } from "../scripting/script";
import { Scripts } from "../scripting/scripts";
import { editorStandIn } from "./editor-stand-in";
import type { GameHost } from "./game-host";
import { GameStore } from "./game-store";
import { sendReports } from "./reports";
import { Stage } from "./stage";

/** A frame after a longer gap, such as a hidden tab's, counts as this many seconds. */
const MAX_DELTA = 0.25;

/** A running game, as a debugger holds it. It lasts as long as its page. */
export interface Game {
  /** Stops or resumes its frames and sound, whatever the nodes' process modes are. */
  setSuspended(isSuspended: boolean): void;
  /** Runs one frame, of one physics step. */
  step(): void;
  showCollisionShapes(isShown: boolean): void;
  /** Replaces files. Nodes take their scripts' new code, and keep their values. */
  update(changed: GamePack): void;
}

/** Plays a game in this page: its autoloads, then its main scene. */
export async function startGame(pack: GamePack, host: GameHost): Promise<Game> {
  const needs = needsOf(pack);
  const [react, longText, three, space, shapes, ...physics] = await Promise.all([
    needs.react ? import("./react-library") : undefined,
    needs.longText ? import("./long-text-classes") : undefined,
    needs.three ? import("./three-library") : undefined,
    needs.space3D ? import("./space-3d") : undefined,
    needs.shapes ? import("./physics-classes") : undefined,
    needs.physics2D ? import("../backends/physics/start-physics-2d") : undefined,
    needs.physics3D ? import("../backends/physics/start-physics-3d") : undefined,
  ]);
  await Promise.all([
    needs.png && import("../scene/resources/image-png"),
    needs.models && import("../project/gltf/import-model"),
  ]);
  const store = new GameStore(
    Object.fromEntries([...pack.files].map(([path, bytes]) => [path.slice(ROOT.length), bytes])),
  );
  const project = await openProject(store);
  const { settings, files, resources } = project;
  resources.isImmediate = true;
  store.keepFolder(userFolder(), host.userFiles, host.keepUserFile);
  files.watch();
  const code = new Map(pack.scripts);
  longText?.addLongTextPainters();
  const pozzo = { ...commonApi, ...react?.classes, ...longText?.classes, ...shapes?.classes };
  const scripts = new (host.Scripts ?? Scripts)(
    project,
    scriptHost(code, { pozzo, ...react?.startReact(), ...three }),
  );
  sendReports(project, scripts.modules.locations, host.report);
  if (settings.error) throw settings.error;
  const ticks = Number(settings.get("physics/common/physics_ticks_per_second"));
  if (ticks >= 1 && ticks < Infinity) Engine.physicsTicksPerSecond = ticks;

  const viewport = new SubViewport();
  const tree = new SceneTree(viewport);
  const stage = new Stage(host.element, viewport, settings, !!host.isPreview);
  setFontMetrics(pageMetrics(getComputedStyle(stage.element).fontFamily));
  mountCanvas(viewport, stage.element.appendChild(createElement("div", "pz-stage-canvas")), {
    interactive: true,
    isCoarse: stage.isCoarse,
  });
  showWindows(stage.element);
  const drawSpace = space?.showSpace(viewport, stage);
  const input = startInput(tree, stage.element, settings);
  const audio = startAudio(tree);
  for (const part of physics) await part?.startPhysics(tree, settings);

  let isSuspended = false;
  let hasQuit = false;
  tree[RUNNER] = { loadScene: (path) => loadScene(project, path), quit: () => void (hasQuit = true) };
  await scripts.prepareAll();
  addAutoloads(project, tree);
  const first = host.scene ?? String(settings.get("application/run/main_scene") ?? "");
  if (!first) throw new Error("The project has no main scene.");
  tree.changeSceneToFile(first);
  flushDeferred();

  const step = (seconds: number): void => {
    input.poll();
    tree[PROCESSING].step(seconds);
  };
  runFrames((seconds) => {
    if (hasQuit) {
      input.dispose();
      audio.dispose();
      host.quit?.();
      return false;
    }
    if (!isSuspended) step(seconds);
    drawSpace?.();
    return true;
  });

  let hideShapes: Dispose | undefined;
  return {
    setSuspended(value) {
      isSuspended = value;
      audio.setSuspended(value);
      input.setSuspended(value);
    },
    step: () => step(1 / Engine.physicsTicksPerSecond),
    showCollisionShapes(isShown) {
      hideShapes?.();
      hideShapes = isShown ? shapes?.showCollisionShapes(tree) : undefined;
    },
    update(changed) {
      const wanted = Object.entries(needsOf(changed)) as [keyof GameNeeds, boolean][];
      if (wanted.some(([part, isNeeded]) => isNeeded && !needs[part]))
        pushWarning("The change uses classes that this run did not load. Play again to get them.");
      for (const [path, compiled] of changed.scripts) code.set(path, compiled);
      for (const [path, bytes] of changed.files) void store.write(path, bytes);
    },
  };
}

function scriptHost(code: ReadonlyMap<string, Compiled>, libraries: Record<string, object>): ScriptHost {
  const compile = ({ path }: { path: string }): Compiled => {
    const compiled = code.get(path);
    if (!compiled) throw FileError.about(path, "The script is not part of this game.");
    return compiled;
  };
  return {
    compiler: { compile, isImmediate: true },
    libraries,
    standIns: { "pozzo/editor": editorStandIn },
    window,
    document,
    addStyle,
  };
}

function loadScene({ files, resources }: Project, path: string): PackedScene {
  const scene = resources.load(files.locate(path));
  if (!(scene instanceof PackedScene)) throw FileError.about(path, "The file is not a scene.");
  return scene;
}

function addAutoloads(project: Project, tree: SceneTree): void {
  for (const [name, path] of autoloadsOf(project)) {
    try {
      const resource = project.resources.load(path);
      const node =
        resource instanceof Script ? nodeForAutoload(resource) : loadScene(project, path).instantiate();
      tree.root.addChild(Object.assign(node, { name }));
    } catch (error) {
      reportFault(error);
    }
  }
}

/** Calls `frame` with the seconds since the last, until it returns false. */
function runFrames(frame: (seconds: number) => boolean): void {
  let last: number | undefined;
  let second = { start: performance.now(), frames: 0 };
  const run = (now: number): void => {
    // Asked for first, so that a frame that throws is not the last.
    const next = requestAnimationFrame(run);
    const seconds = Math.min((now - (last ?? now - 1000 / 60)) / 1000, MAX_DELTA);
    last = now;
    second.frames++;
    if (now - second.start >= 1000) {
      FRAME_COUNTS.perSecond = second.frames;
      second = { start: now, frames: 0 };
    }
    if (!frame(seconds)) cancelAnimationFrame(next);
  };
  requestAnimationFrame(run);
}
