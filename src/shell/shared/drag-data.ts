import type { Node } from "../../core/node";

/** What is being dragged from one part of the editor to another. */
export type DragData =
  { type: "files"; files: readonly string[] } | { type: "nodes"; nodes: readonly Node[] };

const MIME_TYPE = "application/x-pozzo";
// A drop target cannot read a drag's data until the drop, but must know it to say whether it accepts.
let dragged: DragData | undefined;

/** Call from a `dragstart` handler. */
export function startDrag(transfer: DataTransfer, data: DragData): void {
  dragged = data;
  transfer.setData(MIME_TYPE, data.type);
  transfer.effectAllowed = "all";
  document.addEventListener("dragend", () => (dragged = undefined), { once: true, capture: true });
}

/** What a drag carries, if it began in this page. */
export function dragDataOf(transfer: DataTransfer): DragData | undefined {
  return transfer.types.includes(MIME_TYPE) ? dragged : undefined;
}
