import { createElement } from "../backends/dom/painter";
import type { Settings } from "../project/settings";
import type { SubViewport } from "../scene";
import { type Color, Vector2, Vector2i } from "../variant";
import "../backends/dom/theme.css";
import "./player.css";
import { fitWindow, type Stretch } from "./stretch";

/** The game's window in the page. It keeps the root viewport's size, by the project's stretch settings. */
export class Stage {
  /** As large as the viewport, and scaled by its style. */
  readonly element = createElement("div", "pz-stage");
  /** How many pixels of the 3D picture there are to one of the viewport. */
  pixelRatio = 1;
  /** Whether pictures are drawn at the viewport's size and then enlarged, as the stretch mode `viewport` asks. */
  readonly isCoarse: boolean;

  /** With `isPreview`, a game that does not stretch keeps the size that it was designed for, and shrinks to fit. */
  constructor(frame: HTMLElement, viewport: SubViewport, settings: Settings, isPreview: boolean) {
    const setting = (name: string): unknown => settings.get(`display/window/${name}`);
    const stretch: Stretch = {
      base: new Vector2(Number(setting("size/viewport_width")), Number(setting("size/viewport_height"))).max(
        1,
      ),
      mode: String(setting("stretch/mode")),
      aspect: String(setting("stretch/aspect")),
      factor: Number(setting("stretch/scale")) || 1,
      isInteger: setting("stretch/scale_mode") === "integer",
    };
    this.isCoarse = stretch.mode === "viewport";
    this.element.classList.toggle("pz-stage-coarse", this.isCoarse);
    const isFixed = isPreview && stretch.mode === "disabled";
    const { style } = frame.appendChild(this.element);
    frame.classList.add("pz-game");
    style.background = `#${(settings.get("rendering/environment/defaults/default_clear_color") as Color).toHtml(false)}`;
    const fit = (): void => {
      const measured = new Vector2(frame.clientWidth, frame.clientHeight);
      const window = measured.x && measured.y ? measured : stretch.base;
      const { size, scale } = isFixed
        ? fitWindow(window.min(stretch.base), { ...stretch, mode: "canvas_items", aspect: "keep" })
        : fitWindow(window, stretch);
      const corner = window.sub(size.mul(scale)).div(2).floor();
      style.width = `${size.x}px`;
      style.height = `${size.y}px`;
      style.transform = `translate(${corner.x}px, ${corner.y}px) scale(${scale.x}, ${scale.y})`;
      this.pixelRatio = this.isCoarse ? 1 : scale.y * devicePixelRatio;
      viewport.size = new Vector2i(size.x, size.y);
    };
    fit();
    new ResizeObserver(fit).observe(frame);
  }
}
