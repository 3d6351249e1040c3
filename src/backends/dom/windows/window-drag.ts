import type { Window } from "../../../scene/gui";
import { FRAMING } from "../../../scene/gui/layout-state";
import { keptInside, roomFor, shownPositionOf } from "../../../scene/gui/windows/screen";
import { Vector2i } from "../../../variant";
import { pagePointOf, pageToScreen } from "../page-places";
import { createElement } from "../painter";

const EDGES = ["n", "s", "e", "w", "ne", "nw", "se", "sw"];

/** Makes dragging an element move a window. */
export function moveByDragging(window: Window, handle: HTMLElement): void {
  onDrag(window, handle, (position, size, moved) => {
    window.position = keptInside(roomFor(window), position.add(moved), size);
  });
}

/** The strips along a window's edges and corners, which resize it. */
export function createResizeHandles(window: Window): HTMLElement[] {
  return EDGES.map((edge) => {
    const handle = createElement("div", "pz-window-edge");
    handle.dataset.edge = edge;
    handle.style.cursor = `${edge}-resize`;
    onDrag(window, handle, (position, size, moved) => {
      const [room, least] = [roomFor(window), window[FRAMING].minimum];
      const along = (axis: "x" | "y", before: string, after: string): [start: number, length: number] => {
        const [start, end] = [position[axis], position[axis] + size[axis]];
        const limited = (length: number, most: number): number =>
          Math.max(least[axis], Math.min(length, most, window.maxSize[axis] || Infinity));
        if (edge.includes(after)) return [start, limited(size[axis] + moved[axis], room.end[axis] - start)];
        if (!edge.includes(before)) return [start, size[axis]];
        const length = limited(size[axis] - moved[axis], end - room.position[axis]);
        return [end - length, length];
      };
      const [[x, width], [y, height]] = [along("x", "w", "e"), along("y", "n", "s")];
      window.size = new Vector2i(width, height);
      window.position = new Vector2i(x, y);
    });
    return handle;
  });
}

/** Calls `apply` at each move, with the window's place when the drag began and the way since then. */
function onDrag(
  window: Window,
  handle: HTMLElement,
  apply: (position: Vector2i, size: Vector2i, moved: Vector2i) => void,
): void {
  handle.onpointerdown = (down) => {
    if (down.button !== 0 || (down.target as Element).closest("button")) return;
    const [position, size] = [shownPositionOf(window), new Vector2i(window[FRAMING].size)];
    handle.setPointerCapture(down.pointerId);
    handle.onpointermove = (now) =>
      apply(position, size, new Vector2i(pageToScreen().basisXform(pagePointOf(now).sub(pagePointOf(down)))));
    handle.onlostpointercapture = () => (handle.onpointermove = null);
  };
  // The focus stays in the field that has it.
  handle.onmousedown = (event) =>
    handle.closest(".pz-window")?.matches(":focus-within") && event.preventDefault();
}
