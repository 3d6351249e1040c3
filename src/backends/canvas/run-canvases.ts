import { pushError } from "../../core/log";
import type { Rect2, Vector2 } from "../../variant";
import { createElement } from "../dom/painter";
import { BatchRenderer } from "./batch-renderer";
import type { Batches } from "./batches";

/** The part of a viewport that is on the screen, and how many of the screen's pixels it takes. */
export interface Sight {
  readonly area: Rect2;
  readonly pixels: Vector2;
}

/** A canvas for each run. Browsers allow few WebGL contexts, so one draws them all, and all but the last are copied. */
export class RunCanvases {
  readonly #copies: HTMLCanvasElement[] = [];
  #canvas: HTMLCanvasElement | undefined;
  #gl: WebGL2RenderingContext | null = null;
  #renderer: BatchRenderer | undefined;

  /** `restored` is called when a context that the browser took away is back, and empty. */
  constructor(
    private readonly holder: HTMLElement,
    private readonly antialias: boolean,
    private readonly restored: () => void,
  ) {}

  /** Shows the runs, each at its `z-index`. */
  show(batches: Batches, ranks: readonly number[], sight: Sight | undefined): void {
    const last = batches.runs.length - 1;
    for (const spare of this.#copies.splice(Math.max(last, 0))) spare.remove();
    if (last < 0 || !sight) return this.#canvas?.remove();
    const canvas = (this.#canvas ??= this.#start());
    if (!this.#gl || this.#gl.isContextLost()) return;
    this.#fit(canvas, ranks[last], sight);
    (this.#renderer ??= new BatchRenderer(this.#gl)).draw(batches, sight.area, (run) => {
      if (run === last) return;
      const copy = (this.#copies[run] ??= createElement("canvas", "pz-canvas-run"));
      this.#fit(copy, ranks[run], sight);
      const context = copy.getContext("2d")!;
      context.globalCompositeOperation = "copy";
      context.drawImage(canvas, 0, 0);
    });
  }

  dispose(): void {
    this.#gl?.getExtension("WEBGL_lose_context")?.loseContext();
  }

  #start(): HTMLCanvasElement {
    const canvas = createElement("canvas", "pz-canvas-run");
    this.#gl = canvas.getContext("webgl2", { antialias: this.antialias, depth: false });
    if (!this.#gl)
      pushError("Sprites cannot be drawn, since this browser has no WebGL 2 or has it switched off.");
    canvas.addEventListener("webglcontextlost", (event) => {
      // Without this, the browser does not give it back.
      event.preventDefault();
      this.#renderer = undefined;
    });
    canvas.addEventListener("webglcontextrestored", this.restored);
    return canvas;
  }

  /** The transform undoes the host's, so that each of the canvas's pixels is one of the screen's. */
  #fit(canvas: HTMLCanvasElement, rank: number, { area: { position, size }, pixels }: Sight): void {
    if (canvas.width !== pixels.x) canvas.width = pixels.x;
    if (canvas.height !== pixels.y) canvas.height = pixels.y;
    canvas.style.zIndex = String(rank);
    canvas.style.transform = `matrix(${size.x / pixels.x}, 0, 0, ${size.y / pixels.y}, ${position.x}, ${position.y})`;
    if (canvas.parentNode) return;
    canvas.ariaHidden = "true";
    this.holder.append(canvas);
  }
}
