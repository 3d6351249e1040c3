import { dragDataOf } from "../../../backends/dom/drag-data";
import type { Dispose } from "../../../core/listeners";
import { attempt } from "../../../shell/shared/attempt";
import { FileDrop } from "../dropped-files";
import type { Workspace } from "../workspace";
import { pointIn } from "./view-input";

/** Lets files be dragged from the FileSystem dock into the view. */
export function listenForDrops(element: HTMLElement, workspace: Workspace): Dispose {
  let drop: FileDrop | undefined;
  const end = (): void => {
    drop?.end();
    drop = undefined;
  };
  const hover = (event: DragEvent): void => {
    const data = event.dataTransfer && dragDataOf(event.dataTransfer);
    if (data?.type !== "files" || workspace.previewed) return;
    drop ??= new FileDrop(workspace, data.files);
    workspace.editor.snap3D.keys = { inverts: event.ctrlKey || event.metaKey, refines: false };
    if (!drop.hover(pointIn(element, event))) return;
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
