import { createClock } from "@sinonjs/fake-timers";
import { setImmediate } from "node:timers/promises";
import { quietly } from "../core/changes";
import type { GodotObject } from "../core/godot-object";
import { PROCESSING } from "../core/node-lifecycle";
import { Editor } from "../editor/editor";
import type { EditorHost } from "../editor/editor-host";
import { EditorPlugin } from "../editor/editor-plugin";
import { headlessHost } from "../editor/headless-host";
import { categoriesOf, type Category } from "../editor/inspector/property-rows";
import { PropertySheet } from "../editor/inspector/property-sheet";
import { whyReadOnly } from "../editor/inspector/read-only";
import { MemoryStore } from "../project/memory-store";
import { openProject, type Project } from "../project/project";
import { Rect2, seed, Vector2, Vector2i, Vector3 } from "../variant";

const FRAMES_A_SECOND = 60;
const VIEW_SIZE = new Vector2i(1152, 648);
/** The editor's own main screens, and the classes that bring each to the front. */
const SCREENS = {
  "2D": ["CanvasItem", "CanvasLayer", "Window"],
  "3D": ["Node3D"],
  Script: [],
  Game: [],
  AssetLib: [],
};

/** What a bench is set up from. */
export interface BenchSetup {
  /** The project's files, by path below `res://`. */
  readonly files: Readonly<Record<string, string | Uint8Array>>;
  readonly libraries: Readonly<Record<string, object>>;
  readonly compiler: EditorHost["compiler"];
}

/** Stands for one of the editor's own screens, so that a plugin's is hidden and shown as it would be. */
class EmptyScreen extends EditorPlugin {
  _hasMainScreen(): boolean {
    return true;
  }

  _handles(object: GodotObject): boolean {
    return SCREENS[this.name as keyof typeof SCREENS].some((name) => object.isClass(name));
  }
}

/** One test's editor, with what the window would add to it, and a clock that moves only when it is told to. */
export class Bench {
  readonly editor: Editor;
  /** What inspector plugins have made of the inspected objects. */
  sheet: PropertySheet<Category> | undefined;
  readonly #clock = createClock();
  #frames = 0;

  /** The editor is not started yet. */
  static async open(setup: BenchSetup): Promise<Bench> {
    const project = await openProject(
      new MemoryStore({ "project.godot": "config_version=5\n", ...setup.files }),
    );
    project.files.watch();
    return new Bench(project, setup);
  }

  private constructor(project: Project, { libraries, compiler }: BenchSetup) {
    const host = headlessHost(libraries);
    const { setTimeout, clearTimeout, setInterval, clearInterval } = this.#clock;
    const { requestAnimationFrame, cancelAnimationFrame } = this.#clock;
    Object.assign(host.window, { setTimeout, clearTimeout, setInterval, clearInterval });
    Object.assign(host.window, { requestAnimationFrame, cancelAnimationFrame });
    seed(1);
    const editor = (this.editor = new Editor(project, {
      ...host,
      compiler,
      requestFrame: () => () => undefined,
    }));
    for (const name of Object.keys(SCREENS)) editor.addBuiltin(name, new EmptyScreen());
    editor.screens.select("3D");
    editor.viewport3DElement = inertElement();
    quietly(() => {
      editor.viewport3D.size = editor.viewport2D.size = VIEW_SIZE;
      editor.overlay3D.size = editor.overlay2D.size = editor.baseControl.size = new Vector2(VIEW_SIZE);
      editor.viewport3D.getCamera3D()!.lookAtFromPosition(new Vector3(6, 8, 10), Vector3.ZERO);
    });
    editor.inspection.changed.add(() => this.#inspect());
  }

  /** Does something, and waits for all that follows from it. */
  async act<Result>(action: () => Result | Promise<Result>): Promise<Result> {
    this.#checkOpen();
    const result = await action();
    await this.#settle();
    return result;
  }

  /** Runs frames, and the timers that fall due in them. */
  async runFrames(count: number): Promise<void> {
    for (let frame = 0; frame < count; frame++) {
      this.#checkOpen();
      this.#clock.tick(Math.round((++this.#frames * 1000) / FRAMES_A_SECOND) - this.#clock.now);
      this.editor.tree[PROCESSING].step(1 / FRAMES_A_SECOND);
      await this.#settle();
    }
  }

  /** The number of frames in some time. */
  framesIn(seconds: number): number {
    return Math.ceil(seconds * FRAMES_A_SECOND - 1e-9);
  }

  close(): void {
    this.sheet?.dispose();
    this.editor.close();
  }

  async #settle(): Promise<void> {
    // The event loop's turn ends promise chains of any length, and brings out the rejections that nothing handled.
    await setImmediate();
    await this.editor.whenIdle();
    this.#checkOpen();
  }

  /** A test that timed out may still be running, and must not reach the next one's editor. */
  #checkOpen(): void {
    if (this.editor.isClosed) throw new BenchClosed();
  }

  #inspect(): void {
    const { editor } = this;
    const { objects } = editor.inspection;
    this.sheet?.dispose();
    const describe = () => ({
      categories: categoriesOf(objects),
      readOnly: !!whyReadOnly(editor, objects[0]),
    });
    this.sheet = objects.length ? new PropertySheet(editor, objects, describe) : undefined;
  }
}

/** Thrown into a test that goes on after its end. */
export class BenchClosed extends Error {
  constructor() {
    super("The test has ended, and its editor is closed. Is an await missing?");
  }
}

/** Enough of an element for a plugin to focus it, measure it and listen to it. */
function inertElement(): HTMLElement {
  const { position, size, end } = new Rect2(Vector2.ZERO, new Vector2(VIEW_SIZE));
  const box = { ...position, left: 0, top: 0, right: end.x, bottom: end.y, width: size.x, height: size.y };
  const members = {
    focus() {},
    blur() {},
    matches: () => false,
    getBoundingClientRect: () => box,
    style: {},
  };
  return Object.assign(new EventTarget(), members) as unknown as HTMLElement;
}
