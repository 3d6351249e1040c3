import { Focus, ZoomIn, ZoomOut } from "lucide-react";
import { useEffect, useLayoutEffect, useReducer, useRef } from "react";
import { mountCanvas } from "../../backends/dom/mount-canvas";
import { mountWindowPicture } from "../../backends/dom/windows/mount-window-picture";
import { trackViewWork } from "../../backends/pending-work";
import { EditorPlugin } from "../../editor/api";
import { CanvasItem, Control, Node2D, Window } from "../../scene";
import { PluginContainer } from "../../shell/shared/plugin-container";
import { Banner, IconButton, MenuButton, Toolbar, ToolbarSeparator } from "../../ui";
import { Vector2 } from "../../variant";
import { LayoutMenu } from "./layout-menu";
import { Overlay } from "./overlay";
import { steppedZoom } from "./view";
import { listenForInput } from "./view-input";
import type { Workspace } from "./workspace";
import "./screen-2d.css";

const ZOOMS = [0.25, 0.5, 1, 2, 4];

const percent = (zoom: number): string => `${Math.round(zoom * 100)}%`;
const pair = ({ x, y }: Vector2, between: string): string => `${+x.toFixed(2)}${between}${+y.toFixed(2)}`;

/** Renders again once the running code has finished: layout cannot be read in the middle of a change. */
function useWorkspace({ changed }: Workspace): void {
  const [, render] = useReducer((count: number) => count + 1, 0);
  useEffect(() => {
    let isDue = false;
    render();
    return changed.add(() => {
      if (isDue) return;
      isDue = true;
      trackViewWork(
        Promise.resolve().then(() => {
          isDue = false;
          render();
        }),
      );
    });
  }, [changed]);
}

function statusOf({ feedback, selected: [item] }: Workspace): string {
  if (!item || !feedback.drag) return feedback.hovered?.name ?? "Middle or Space drag pans · wheel zooms";
  if (feedback.drag === "resize" && item instanceof Control)
    return `Size ${pair(item.size, " × ")} · Esc cancels`;
  return `${feedback.drag === "move" ? `Position ${pair(item.position, ", ")} · ` : ""}Shift locks an axis · Esc cancels`;
}

function noteOf({ root, stage, shapes, editor, selected }: Workspace): string | undefined {
  if (!root) return "Create a root node in the Scene dock. User Interface starts a scene of Controls.";
  if (!selected.length && editor.selection.getSelectedNodes().some((node) => node instanceof Control))
    return "This Control is inside a SubViewport. Save that branch as a scene to lay it out here.";
  if (stage && root.isAncestorOf(stage))
    return `Inside the window "${stage.name}". Select a node outside it to see the rest of the scene.`;
  if (shapes.some(({ node }) => node instanceof Node2D && node.getClass() !== "Node2D"))
    return "Sprites and other 2D nodes are not drawn yet. Each shows as a cross.";
  if (root instanceof CanvasItem && !root.visible)
    return `"${root.name}" is hidden. Click its eye in the Scene dock to show it.`;
  return shapes.length ? undefined : "Nothing 2D is visible in this scene. Add a Control in the Scene dock.";
}

function ViewToolbar({ workspace }: { workspace: Workspace }) {
  const { zoom } = workspace.view;
  return (
    <Toolbar label="2D view">
      <IconButton icon={Focus} label="Frame Selection" shortcut="F" onClick={() => workspace.frame()} />
      <ToolbarSeparator />
      <IconButton
        icon={ZoomOut}
        label="Zoom Out"
        shortcut="-"
        onClick={() => workspace.zoomTo(steppedZoom(zoom, -1))}
      />
      <MenuButton
        label={`Zoom: ${percent(zoom)}`}
        className="pz-2d-zoom"
        items={ZOOMS.map((level) => ({ label: percent(level), onSelect: () => workspace.zoomTo(level) }))}
      >
        {percent(zoom)}
      </MenuButton>
      <IconButton
        icon={ZoomIn}
        label="Zoom In"
        shortcut="+"
        onClick={() => workspace.zoomTo(steppedZoom(zoom, 1))}
      />
      <ToolbarSeparator />
      <LayoutMenu workspace={workspace} />
      <PluginContainer id={EditorPlugin.CONTAINER_CANVAS_EDITOR_MENU} />
      <span className="pz-2d-status">{statusOf(workspace)}</span>
    </Toolbar>
  );
}

function View({ workspace }: { workspace: Workspace }) {
  const [view, canvas] = [useRef<HTMLDivElement>(null), useRef<HTMLDivElement>(null)];
  const { stage } = workspace;
  const { origin, zoom } = workspace.view;
  useLayoutEffect(
    () =>
      stage &&
      (stage instanceof Window
        ? mountWindowPicture(stage, canvas.current!)
        : mountCanvas(stage, canvas.current!)),
    [stage, canvas],
  );
  useLayoutEffect(() => {
    const element = view.current!;
    const measure = (): void => {
      if (element.clientWidth) workspace.resize(new Vector2(element.clientWidth, element.clientHeight));
    };
    const sizes = new ResizeObserver(measure);
    sizes.observe(element);
    measure();
    return () => sizes.disconnect();
  }, [workspace, view]);
  // Listening anew for each stage ends a drag that its scene has left.
  useLayoutEffect(() => listenForInput(view.current!, workspace), [workspace, stage, view]);
  return (
    <div
      ref={view}
      className="pz-2d-view"
      role="application"
      aria-label="2D view"
      aria-description="Arrow keys move the selection, plus and minus zoom, and F frames the selection."
      tabIndex={0}
    >
      <div
        ref={canvas}
        className="pz-2d-canvas"
        style={{ translate: `${origin.x}px ${origin.y}px`, scale: zoom }}
      />
      <Overlay workspace={workspace} />
    </div>
  );
}

/** The 2D main screen: a toolbar above the view, and plugins' controls around it. */
export function Screen({ workspace }: { workspace: Workspace }) {
  useWorkspace(workspace);
  const [note, { refusal }] = [noteOf(workspace), workspace];
  return (
    <div className="pz-screen-2d">
      <ViewToolbar workspace={workspace} />
      <div className="pz-2d-row">
        <PluginContainer id={EditorPlugin.CONTAINER_CANVAS_EDITOR_SIDE_LEFT} />
        <div className="pz-2d-body">
          <View workspace={workspace} />
          <div className="pz-2d-messages">
            {refusal ? <Banner>{refusal}</Banner> : note && <span className="pz-2d-note">{note}</span>}
          </div>
        </div>
        <PluginContainer id={EditorPlugin.CONTAINER_CANVAS_EDITOR_SIDE_RIGHT} />
      </div>
      <PluginContainer id={EditorPlugin.CONTAINER_CANVAS_EDITOR_BOTTOM} />
    </div>
  );
}
