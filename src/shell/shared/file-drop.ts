import { dragDataOf } from "../../backends/dom/drag-data";
import type { Dispose } from "../../core/listeners";
import type { Kinship } from "../../editor/scenes/dropped-files";
import { Vector2 } from "../../variant";
import { attempt } from "./attempt";

/** Files that are being dragged over a view. Its points are the view's pixels. */
export interface ViewDrop {
  /** Shows what a drop would do. False if it would do nothing. */
  hover(point: Vector2, invertsSnap: boolean): boolean;
  /** Takes away what `hover` showed. */
  end(): void;
  /** Makes the drop, as one undo step. */
  land(point: Vector2, kinship: Kinship): Promise<void>;
}

function pointIn(element: HTMLElement, event: MouseEvent): Vector2 {
  const { left, top } = element.getBoundingClientRect();
  return new Vector2(event.clientX - left, event.clientY - top);
}

/** Lets files be dragged from the FileSystem dock into a view, unless `begin` gives nothing. */
export function listenForDrops(
  element: HTMLElement,
  begin: (paths: readonly string[]) => ViewDrop | undefined,
): Dispose {
  let drop: ViewDrop | undefined;
  const end = (): void => {
    drop?.end();
    drop = undefined;
  };
  const hover = (event: DragEvent): void => {
    const data = event.dataTransfer && dragDataOf(event.dataTransfer);
    if (data?.type !== "files") return;
    drop ??= begin(data.files);
    if (!drop?.hover(pointIn(element, event), event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.dataTransfer!.dropEffect = "copy";
  };
  const listening = new AbortController();
  const options = { signal: listening.signal };
  element.addEventListener("dragenter", hover, options);
  element.addEventListener("dragover", hover, options);
  element.addEventListener("dragleave", end, options);
  element.addEventListener(
    "drop",
    (event) => {
      const landed = drop;
      if (!landed) return;
      event.preventDefault();
      end();
      element.focus({ preventScroll: true });
      void attempt(() =>
        landed.land(pointIn(element, event), event.altKey ? "root" : event.shiftKey ? "child" : "sibling"),
      );
    },
    options,
  );
  return () => {
    end();
    listening.abort();
  };
}
