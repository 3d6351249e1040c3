import { advance, type ReconcilerRoot, type RootStore } from "@react-three/fiber";
import * as THREE from "three";
import { trackViewWork } from "../../backends/pending-work";
import { FrameClock } from "../../backends/three/frame-clock";
import { type Dispose, Listeners } from "../../core/listeners";
import { listenForInput } from "./input/view-input";
import { Stage } from "./overlay/stage";
import { createQuietRoot } from "./quiet-root";
import type { Workspace } from "./workspace";

/** The element that shows a workspace. It takes a WebGL context only once it has been seen. */
export class ViewCanvas {
  readonly element = Object.assign(document.createElement("div"), { className: "pz-view-3d", tabIndex: 0 });
  /** Notified after each frame. */
  readonly drawn = new Listeners();
  readonly #canvas = document.createElement("canvas");
  readonly #clock = new FrameClock(() => this.#draw());
  readonly #observer = new ResizeObserver(() => this.measure());
  readonly #disposers: Dispose[];
  #root: ReconcilerRoot<HTMLCanvasElement> | undefined;
  #store: RootStore | undefined;
  #started = false;
  #isDrawing = false;
  #size = "";
  #frames = 0;

  constructor(private readonly workspace: Workspace) {
    const { element } = this;
    element.append(this.#canvas);
    element.role = "application";
    element.ariaLabel = "3D view";
    element.setAttribute(
      "aria-description",
      "Arrow keys orbit, Shift and arrow keys pan, plus and minus zoom, and F focuses the selection.",
    );
    element.dataset.frames = "0";
    this.#observer.observe(element);
    this.#canvas.addEventListener("webglcontextrestored", () => {
      workspace.view.forgetShadows();
      this.#clock.request();
    });
    // What a frame changes on its way, such as the gizmos' meshes, is in that frame already.
    const request = (): void => void (this.#isDrawing || this.#clock.request());
    this.#disposers = [workspace.changed.add(request), listenForInput(element, workspace)];
  }

  /** Catches up with the element's size. Call it on showing the element, so that `whenIdle` knows of the frame. */
  measure(): void {
    const { clientWidth: width, clientHeight: height } = this.element;
    const isSeen = width > 0 && height > 0;
    this.#clock.setShown(isSeen && !!this.#store);
    if (!isSeen) return;
    if (!this.#started) trackViewWork(this.#start());
    const size = `${width} ${height} ${devicePixelRatio}`;
    if (size === this.#size) return;
    this.workspace.resize(width, height);
    if (!this.#store) return;
    this.#size = size;
    this.#store.getState().setDpr(Math.min(devicePixelRatio, 2));
    this.#store.getState().setSize(width, height);
    this.#clock.flush();
  }

  dispose(): void {
    for (const dispose of this.#disposers) dispose();
    this.#observer.disconnect();
    this.#clock.dispose();
    this.#root?.unmount();
    this.element.remove();
  }

  async #start(): Promise<void> {
    this.#started = true;
    const context = this.#canvas.getContext("webgl2", { antialias: true, alpha: false });
    if (!context) {
      this.element.textContent =
        "This browser has no WebGL 2, so the 3D view cannot be drawn. Turn on hardware acceleration and reload. The docks still edit the scene.";
      return;
    }
    const gl = new THREE.WebGLRenderer({ canvas: this.#canvas, context });
    gl.autoClear = gl.info.autoReset = false;
    const root = (this.#root = createQuietRoot(this.#canvas));
    await root.configure({
      gl,
      frameloop: "never",
      flat: true,
      size: { width: 1, height: 1, top: 0, left: 0 },
    });
    let store: RootStore | undefined;
    await new Promise<void>(
      (onReady) => (store = root.render(<Stage workspace={this.workspace} onReady={onReady} />)),
    );
    this.#store = store;
    this.measure();
  }

  #draw(): void {
    const state = this.#store!.getState();
    const started = performance.now();
    this.#isDrawing = true;
    try {
      advance(started, false, state);
    } finally {
      this.#isDrawing = false;
    }
    Object.assign(this.element.dataset, {
      frames: ++this.#frames,
      drawCalls: state.gl.info.render.calls,
      drawMs: (performance.now() - started).toFixed(2),
    });
    this.drawn.notify();
  }
}
