import { Video } from "lucide-react";
import { type KeyboardEvent, type ReactElement, useLayoutEffect, useRef, useSyncExternalStore } from "react";
import { ControlHost } from "../../backends/dom/control-host";
import type { Listeners } from "../../core/listeners";
import { type Command, EditorPlugin } from "../../editor/api";
import { PluginContainer } from "../../shell/shared/plugin-container";
import { useListeners } from "../../shell/shared/use-changes";
import { Button } from "../../ui";
import { nameOfView } from "./camera/axis-views";
import { OrientationWidget } from "./orientation-widget";
import type { ViewCanvas } from "./view-canvas";
import { ViewToolbar } from "./view-toolbar";
import type { Workspace } from "./workspace";
import "./screen-3d.css";

function statusOf({ drag, notice, previewed }: Workspace): string {
  if (drag) return drag.text;
  return notice ?? (previewed ? `Looking through ${previewed.name} · Esc goes back` : "");
}

/** The dragged box, and what is under way in words. They change with no new picture of the scene. */
function Feedback({ workspace }: { workspace: Workspace }): ReactElement {
  useListeners(workspace.feedbackChanged);
  const { box } = workspace;
  const status = statusOf(workspace);
  return (
    <>
      {box && (
        <div
          className="pz-view-3d-box"
          style={{ left: box.position.x, top: box.position.y, width: box.size.x, height: box.size.y }}
        />
      )}
      <div
        role="status"
        aria-label="3D view status"
        className={status ? "pz-view-3d-chip pz-view-3d-status" : undefined}
      >
        {status}
      </div>
    </>
  );
}

function CameraControls({ workspace, drawn }: { workspace: Workspace; drawn: Listeners }): ReactElement {
  useSyncExternalStore(
    drawn.add,
    () => `${nameOfView(workspace.orbit)} ${!workspace.previewed} ${!workspace.previewable}`,
  );
  const { previewed, previewable } = workspace;
  return (
    <>
      <div className="pz-view-3d-corner">
        {!previewed && <span className="pz-view-3d-chip">{nameOfView(workspace.orbit)}</span>}
        {previewable && (
          <Button
            icon={Video}
            variant={previewed ? "primary" : "default"}
            aria-pressed={!!previewed}
            onClick={() => (workspace.previewed = workspace.previewed ? null : workspace.previewable)}
          >
            Preview Camera
          </Button>
        )}
      </div>
      {!previewed && <OrientationWidget workspace={workspace} drawn={drawn} />}
    </>
  );
}

export interface ScreenProps {
  workspace: Workspace;
  canvas: ViewCanvas;
  commands: ReadonlyMap<string, Command>;
}

/** The 3D main screen: a toolbar above the view. */
export function Screen({ workspace, canvas, commands }: ScreenProps): ReactElement {
  const body = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    body.current!.prepend(canvas.element);
    canvas.measure();
  }, [canvas]);
  const leavePreview = (event: KeyboardEvent): void => {
    if (event.key === "Escape" && workspace.previewed) workspace.previewed = null;
  };
  return (
    <div className="pz-screen-3d" onKeyDown={leavePreview}>
      <ViewToolbar workspace={workspace} commands={commands} drawn={canvas.drawn} />
      <div className="pz-screen-3d-row">
        <PluginContainer id={EditorPlugin.CONTAINER_SPATIAL_EDITOR_SIDE_LEFT} />
        <div ref={body} className="pz-screen-3d-body">
          <ControlHost control={workspace.editor.overlay3D} className="pz-view-3d-overlay" />
          <CameraControls workspace={workspace} drawn={canvas.drawn} />
          <Feedback workspace={workspace} />
        </div>
        <PluginContainer id={EditorPlugin.CONTAINER_SPATIAL_EDITOR_SIDE_RIGHT} />
      </div>
      <PluginContainer id={EditorPlugin.CONTAINER_SPATIAL_EDITOR_BOTTOM} />
    </div>
  );
}
