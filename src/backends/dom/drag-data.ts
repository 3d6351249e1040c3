import { Listeners } from "../../core/listeners";
import type { Node } from "../../core/node";
import { noteDragEnd } from "../../scene/gui/drag-and-drop";

/** What is being dragged from one part of the editor to another. */
export type DragData =
  { type: "files"; files: readonly string[] } | { type: "nodes"; nodes: readonly Node[] };

/** Hears each drag begin and end. */
export const drags = new Listeners<[isBeginning: boolean]>();

const MIME_TYPE = "application/x-pozzo";
// A drop target cannot read a drag's data until the drop, but must know it to say whether it accepts.
let dragged:
  { forEditor: DragData | undefined; forScripts: unknown; end(isDropped: boolean): void } | undefined;

/** Call from a `dragstart` handler. */
export function startDrag(transfer: DataTransfer, data: DragData): void {
  const items = data.type === "files" ? [...data.files] : data.nodes.map((node) => node.getPath());
  carry(
    transfer,
    data,
    new Map<string, unknown>([
      ["type", data.type],
      [data.type, items],
    ]),
  );
}

/** As `startDrag`, with a script's value. Files or nodes in Godot's form can be dropped on the editor's docks too. */
export function startScriptDrag(transfer: DataTransfer, value: unknown, source: Node): void {
  const fieldOf = (name: string): unknown =>
    value instanceof Map ? value.get(name) : (value as Record<string, unknown>)[name];
  const type = fieldOf("type");
  const listed = type === "files" || type === "nodes" ? fieldOf(type) : undefined;
  const paths = Array.isArray(listed) ? listed.filter((path) => typeof path === "string") : [];
  const nodes = type === "nodes" ? paths.flatMap((path) => source.getNodeOrNull(path) ?? []) : [];
  const files = type === "files" ? paths : [];
  carry(
    transfer,
    nodes.length ? { type: "nodes", nodes } : files.length ? { type: "files", files } : undefined,
    value,
  );
}

/** The files or nodes that a drag carries, if it began in this page. */
export function dragDataOf(transfer: DataTransfer): DragData | undefined {
  return transfer.types.includes(MIME_TYPE) ? dragged?.forEditor : undefined;
}

/** What a drag carries as scripts get it, if it began in this page. */
export function dragValueOf(transfer: DataTransfer): unknown {
  return transfer.types.includes(MIME_TYPE) ? dragged?.forScripts : undefined;
}

function carry(transfer: DataTransfer, forEditor: DragData | undefined, forScripts: unknown): void {
  dragged?.end(false);
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  let hasLanded = false;
  const end = (isDropped: boolean): void => {
    listening.abort();
    dragged = undefined;
    noteDragEnd(isDropped);
    drags.notify(false);
  };
  dragged = { forEditor, forScripts, end };
  transfer.setData(MIME_TYPE, forEditor?.type ?? "value");
  transfer.effectAllowed = "all";
  document.addEventListener("drop", () => (hasLanded = true), options);
  document.addEventListener("dragend", () => end(hasLanded), options);
  // If what was dragged has left the page by then, no `dragend` comes.
  document.addEventListener("pointermove", ({ buttons }) => buttons || end(hasLanded), options);
  drags.notify(true);
}
