import { type Rect2, Transform2D, Vector2 } from "../../variant";

const [MIN_ZOOM, MAX_ZOOM] = [0.01, 32];
/** The room that is left around what is framed, in screen pixels. */
const MARGIN = 32;

/** How the canvas lies on the screen: a point is scaled by `zoom`, and then moved by `origin`. */
export interface View {
  readonly origin: Vector2;
  readonly zoom: number;
}

/** From the canvas to the screen. */
export function transformOf({ origin, zoom }: View): Transform2D {
  return new Transform2D(0, new Vector2(zoom, zoom), 0, origin);
}

/** The point of the canvas that is at a point of the screen. */
export function toCanvas({ origin, zoom }: View, point: Vector2): Vector2 {
  return point.sub(origin).div(zoom);
}

/** The view at another zoom, with what is at a point of the screen staying there. */
export function zoomedTo(view: View, wanted: number, about: Vector2): View {
  const zoom = Math.max(MIN_ZOOM, Math.min(MAX_ZOOM, wanted));
  return { zoom, origin: about.sub(toCanvas(view, about).mul(zoom)) };
}

/** The zoom one step in (1) or out (-1). Every second step is a power of two. */
export function steppedZoom(zoom: number, direction: 1 | -1): number {
  const steps = Math.log2(zoom) * 2;
  return 2 ** ((direction > 0 ? Math.floor(steps + 1.01) : Math.ceil(steps - 1.01)) / 2);
}

/** The view that has a rect in the middle of a screen, as large as fits, up to `maxZoom`. */
export function fitted(rect: Rect2, screen: Vector2, maxZoom: number): View {
  const scales = screen.sub(Vector2.ONE.mul(2 * MARGIN)).div(rect.size.max(Vector2.ONE));
  const zoom = Math.max(MIN_ZOOM, Math.min(maxZoom, scales.x, scales.y));
  return { zoom, origin: screen.div(2).sub(rect.getCenter().mul(zoom)).round() };
}

/** The view that a stored state holds, if it is sound. */
export function viewOf(state: ReadonlyMap<string, unknown>): View | undefined {
  const [origin, zoom] = [state.get("origin"), Number(state.get("zoom"))];
  const isSound = origin instanceof Vector2 && origin.isFinite() && zoom >= MIN_ZOOM && zoom <= MAX_ZOOM;
  return isSound ? { origin, zoom } : undefined;
}
