import type { Control } from "../../scene/gui";
import { Vector2 } from "../../variant";
import { drags } from "./drag-data";
import { mountControl } from "./mount-control";
import { pagePointOf } from "./page-places";
import { createElement } from "./painter";

/** Has a control follow the pointer until the drag ends, and then frees it. */
export function showDragPreview(preview: Control, from: Vector2): void {
  const holder = document.body.appendChild(createElement("div", "pz-control-drag-preview"));
  const { position } = preview;
  // Its own minimum would be measured in another font until it is mounted.
  const size = new Vector2(
    preview.offsetRight - preview.offsetLeft,
    preview.offsetBottom - preview.offsetTop,
  );
  Object.assign(holder.style, { width: `${size.x}px`, height: `${size.y}px` });
  const moveTo = ({ x, y }: Vector2): void =>
    void (holder.style.translate = `${x + position.x}px ${y + position.y}px`);
  const follow = (event: DragEvent): void => moveTo(pagePointOf(event));
  moveTo(from);
  document.addEventListener("dragover", follow, true);
  const unmount = mountControl(preview, holder);
  const stop = drags.add(() => {
    stop();
    document.removeEventListener("dragover", follow, true);
    unmount();
    holder.remove();
    preview.free();
  });
}
