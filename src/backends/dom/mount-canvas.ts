import type { Dispose } from "../../core/listeners";
import { currentProject } from "../../project/current-project";
import { layOutAsInGame } from "../../scene/gui/game-layout";
import type { Viewport } from "../../scene/viewport";
import { Rect2, Transform2D, Vector2 } from "../../variant";
import { Composition } from "../canvas/composition";
import { ControlStack } from "../canvas/control-stack";
import { ItemTree } from "../canvas/item-tree";
import { Pictures } from "../canvas/pictures";
import { RunCanvases, type Sight } from "../canvas/run-canvases";
import "./controls.css";
import { pageMetrics } from "./page-metrics";
import { canvasPlaces } from "./page-places";
import { startPaintLoop } from "./paint-loop";
import { createElement } from "./painter";
import { ViewTree } from "./view-tree";

/** The side of a hidden square, whose size on the page tells how the host is scaled. */
const RULER = 1024;
const TEXTURES = "rendering/textures/canvas_textures/default_texture_";
/** The `TEXTURE_FILTER_*` for each value of the project's setting. */
const FILTERS = [1, 2, 4, 3];

/**
 * Keeps a picture of all 2D nodes and controls below a viewport in an element, whose top left is the viewport's
 * origin. The host's own style may move and scale it. What is seen is the host's area, or its parent's if it has none.
 *
 * In the editor it is inert: the pointer, the keyboard and screen readers pass it by. A game's is `interactive`:
 * its controls work, and are anchored to the viewport's size. With `isCoarse`, sprites and drawings have the
 * viewport's own pixels, however large the host is on the page.
 */
export function mountCanvas(
  viewport: Viewport,
  host: HTMLElement,
  { interactive = false, isCoarse = false } = {},
): Dispose {
  const { settings } = currentProject();
  const setting = (name: string): number => Number(settings.get(name));
  const picture = host.appendChild(createElement("div", "pz-canvas"));
  const ruler = picture.appendChild(createElement("div", "pz-canvas-ruler"));
  ruler.style.width = ruler.style.height = `${RULER}px`;
  picture.inert = !interactive;
  picture.ariaHidden = interactive ? null : "true";

  const items = new ItemTree(viewport, () => loop.schedule());
  const redraw = (): void => items.touch();
  const composition = new Composition(new Pictures(redraw));
  const stack = new ControlStack(viewport, items);
  const views = new ViewTree(viewport, stack);
  const isSmooth = !interactive || setting("rendering/anti_aliasing/quality/msaa_2d") > 0;
  const runs = new RunCanvases(picture, isSmooth, redraw);
  picture.append(views.top.element);

  const toPage = (): Transform2D => {
    const { right, bottom, width, height } = ruler.getBoundingClientRect();
    return new Transform2D(0, new Vector2(width, height).div(RULER), 0, new Vector2(right, bottom));
  };
  let metrics = pageMetrics(getComputedStyle(picture).fontFamily || "sans-serif");
  const layOut = (): void => {
    if (interactive) layOutAsInGame(viewport, viewport.getVisibleRect().size, metrics);
  };
  const remeasure = (): void => {
    metrics = { ...metrics };
    layOut();
  };

  const look = (): Sight | undefined => {
    const area = viewport.getVisibleRect();
    return isCoarse ? { area, pixels: area.size } : sightOf(host, toPage());
  };
  const draw = (): void => {
    viewport.getCamera2D()?.forceUpdateScroll();
    const order = items.inOrder();
    // Measuring makes the page do its layout, which a canvas of controls alone can do without.
    const sight = order.some(({ control }) => !control) ? look() : undefined;
    const filter = FILTERS[setting(`${TEXTURES}filter`)] ?? FILTERS[1];
    composition.compose(order, sight, { filter, repeat: setting(`${TEXTURES}repeat`) + 1 });
    stack.update(composition.stack, filter, (node) => views.mark(node));
    runs.show(composition.batches, stack.runRanks, sight);
  };
  const paintRound = (): void => {
    if (items.isStale) draw();
    views.paint();
  };
  const loop = startPaintLoop(views, paintRound, () => items.isStale);

  const [sizes, styles, listening] = [
    new ResizeObserver(redraw),
    new MutationObserver(redraw),
    new AbortController(),
  ];
  for (const element of [host, host.parentElement ?? host]) sizes.observe(element);
  styles.observe(host, { attributeFilter: ["style"] });
  addEventListener("resize", redraw, { signal: listening.signal });
  document.fonts.addEventListener("loadingdone", remeasure, { signal: listening.signal });
  const stopFollowingSettings = settings.changed.add(redraw);
  viewport.sizeChanged.connect(layOut);
  canvasPlaces.set(viewport, toPage);
  layOut();
  loop.schedule();

  return () => {
    loop.stop();
    listening.abort();
    sizes.disconnect();
    styles.disconnect();
    stopFollowingSettings();
    if (viewport.sizeChanged.isConnected(layOut)) viewport.sizeChanged.disconnect(layOut);
    if (canvasPlaces.get(viewport) === toPage) canvasPlaces.delete(viewport);
    for (const part of [items, views, runs]) part.dispose();
    picture.remove();
  };
}

/** What is on the screen, in whole pixels of it. Undefined while nothing is. */
function sightOf(host: HTMLElement, toPage: Transform2D): Sight | undefined {
  const frame = host.clientWidth ? host : (host.parentElement ?? host);
  const { left, top, right, bottom } = frame.getBoundingClientRect();
  const start = new Vector2(left, top).max(0).mul(devicePixelRatio).round();
  const end = new Vector2(Math.min(right, innerWidth), Math.min(bottom, innerHeight))
    .mul(devicePixelRatio)
    .round();
  const pixels = end.sub(start);
  if (!(pixels.x > 0 && pixels.y > 0 && toPage.determinant())) return undefined;
  const onPage = new Rect2(start.div(devicePixelRatio), pixels.div(devicePixelRatio));
  return { area: toPage.affineInverse().mul(onPage), pixels };
}
