import { Focus, Globe, Grid3x3, Sun, Video } from "lucide-react";
import { type KeyboardEvent, useLayoutEffect, useRef, useSyncExternalStore } from "react";
import type { Listeners } from "../../core/listeners";
import { EditorPlugin } from "../../editor/api";
import { Camera3D } from "../../scene/3d";
import { PluginContainer } from "../../shell/shared/plugin-container";
import { IconButton, Toolbar, ToolbarSeparator } from "../../ui";
import type { ViewCanvas } from "./view-canvas";
import type { Workspace } from "./workspace";
import "./screen-3d.css";

function statusOf({ drag, previewed }: Workspace): string {
  if (drag)
    return `Move ${drag.offset
      .toArray()
      .map((part) => Number(part.toFixed(4)))
      .join(", ")} m · Ctrl snaps · Esc cancels`;
  if (previewed) return `Looking through ${previewed.name} · Esc goes back`;
  return "Middle or Alt drag orbits · with Shift, pans · wheel zooms";
}

function ViewToolbar({ workspace, drawn }: { workspace: Workspace; drawn: Listeners }) {
  // Once a frame, not once an edit: reading the view here would apply each change of a long run on its own.
  useSyncExternalStore(drawn.add, () => drawn.version);
  const { display, view, previewed, selected } = workspace;
  const camera = previewed ?? (selected.length === 1 && selected[0] instanceof Camera3D ? selected[0] : null);
  const { hasSun, environment } = view;
  return (
    <Toolbar label="3D view">
      <IconButton
        icon={Focus}
        label="Focus Selection"
        shortcut="F"
        disabled={!!previewed}
        onClick={() => workspace.focus()}
      />
      <ToolbarSeparator />
      <IconButton
        icon={Sun}
        label={hasSun ? "Preview Sun (the scene has its own)" : "Preview Sun"}
        disabled={hasSun}
        pressed={display.previewSun && !hasSun}
        onClick={() => workspace.setDisplay({ previewSun: !workspace.display.previewSun })}
      />
      <IconButton
        icon={Globe}
        label={environment ? "Preview Sky (the scene has its own)" : "Preview Sky"}
        disabled={!!environment}
        pressed={display.previewSky && !environment}
        onClick={() => workspace.setDisplay({ previewSky: !workspace.display.previewSky })}
      />
      <IconButton
        icon={Grid3x3}
        label="Grid"
        pressed={display.grid}
        onClick={() => workspace.setDisplay({ grid: !workspace.display.grid })}
      />
      {camera && (
        <>
          <ToolbarSeparator />
          <IconButton
            icon={Video}
            label="Preview Camera"
            pressed={!!previewed}
            onClick={() => (workspace.previewed = previewed ? null : camera)}
          />
        </>
      )}
      <PluginContainer id={EditorPlugin.CONTAINER_SPATIAL_EDITOR_MENU} />
      <span className="pz-screen-3d-status">{statusOf(workspace)}</span>
    </Toolbar>
  );
}

/** The 3D main screen: a toolbar above the view. */
export function Screen({ workspace, canvas }: { workspace: Workspace; canvas: ViewCanvas }) {
  const body = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    body.current!.append(canvas.element);
    canvas.measure();
  }, [canvas]);
  const leavePreview = (event: KeyboardEvent): void => {
    if (event.key === "Escape" && workspace.previewed) workspace.previewed = null;
  };
  return (
    <div className="pz-screen-3d" onKeyDown={leavePreview}>
      <ViewToolbar workspace={workspace} drawn={canvas.drawn} />
      <div className="pz-screen-3d-row">
        <PluginContainer id={EditorPlugin.CONTAINER_SPATIAL_EDITOR_SIDE_LEFT} />
        <div ref={body} className="pz-screen-3d-body" />
        <PluginContainer id={EditorPlugin.CONTAINER_SPATIAL_EDITOR_SIDE_RIGHT} />
      </div>
      <PluginContainer id={EditorPlugin.CONTAINER_SPATIAL_EDITOR_BOTTOM} />
    </div>
  );
}
