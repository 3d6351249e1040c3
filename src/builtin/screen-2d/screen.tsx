import { useEffect, useLayoutEffect, useReducer, useRef } from "react";
import { ControlHost } from "../../backends/dom/control-host";
import { mountCanvas } from "../../backends/dom/mount-canvas";
import { mountWindowPicture } from "../../backends/dom/windows/mount-window-picture";
import { trackViewWork } from "../../backends/pending-work";
import { quietly } from "../../core/changes";
import { type Command, EditorPlugin } from "../../editor/api";
import { hasOverlay } from "../../editor/contributions/viewport-overlay";
import { CanvasItem, Control, Window } from "../../scene";
import { viewTransforms } from "../../scene/2d/screen";
import { listenForDrops } from "../../shell/shared/file-drop";
import { PluginContainer } from "../../shell/shared/plugin-container";
import { forwardViewportInput } from "../../shell/shared/plugin-input";
import { Banner, ContextMenu } from "../../ui";
import { Vector2, Vector2i } from "../../variant";
import { FileDrop } from "./dropped-files";
import { Overlay } from "./overlay";
import { placeItems } from "./place-menu";
import { canTakePivot } from "./turns";
import { transformOf } from "./view";
import { listenForInput } from "./view-input";
import { ViewToolbar } from "./view-toolbar";
import type { Workspace } from "./workspace";
import "./screen-2d.css";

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

/** What is under way, or what the tool would do. */
function hintOf({ feedback, tool, points, movable }: Workspace): string | undefined {
  if (feedback.text) return feedback.text;
  if (tool === "addPoints")
    return `Click to add a point${points?.curve ? ", and drag to bend the path there" : ""} · Esc ends`;
  if (tool === "removePoints") return "Click a point to remove it · Esc ends";
  if (tool === "pivot")
    return movable.some(canTakePivot)
      ? "Click where the pivot should be"
      : "Select a sprite, polygon, line or Control to move its pivot";
  if (!points || tool !== "select") return undefined;
  if (!points.all.length)
    return "It has no points yet. Pick Add Points in the toolbar, and click in the view.";
  return `Drag a point${points.curve ? ", or with Shift its tangents" : ""} · a small dot adds one · a right click removes one`;
}

function noteOf({ root, stage, shapes, editor, selected }: Workspace): string | undefined {
  if (!root) return "Create a root node in the Scene dock. User Interface starts a scene of Controls.";
  if (!selected.length && editor.selection.getSelectedNodes().some((node) => node instanceof Control))
    return "This Control is inside a SubViewport. Save that branch as a scene to lay it out here.";
  if (stage && root.isAncestorOf(stage))
    return `Inside the window "${stage.name}". Select a node outside it to see the rest of the scene.`;
  if (root instanceof CanvasItem && !root.visible)
    return `"${root.name}" is hidden. Click its eye in the Scene dock to show it.`;
  return shapes.length
    ? undefined
    : "Nothing 2D is visible in this scene. Add a node in the Scene dock, or drag in a picture.";
}

function View({ workspace }: { workspace: Workspace }) {
  const [view, canvas] = [useRef<HTMLDivElement>(null), useRef<HTMLDivElement>(null)];
  const { stage, editor } = workspace;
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
  useLayoutEffect(() => forwardViewportInput(editor, "2D", view.current!), [editor, view]);
  useLayoutEffect(
    () => listenForDrops(view.current!, (paths) => new FileDrop(workspace, paths)),
    [workspace, view],
  );
  useLayoutEffect(() => {
    const size = new Vector2i(workspace.screen.x, workspace.screen.y);
    quietly(() =>
      Object.assign(editor.viewport2D, { size, globalCanvasTransform: transformOf(workspace.view) }),
    );
    if (stage) viewTransforms.set(stage, transformOf(workspace.view));
    if (hasOverlay(editor, "2D")) editor.overlay2D.queueRedraw();
  });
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
export function Screen({
  workspace,
  commands,
}: {
  workspace: Workspace;
  commands: ReadonlyMap<string, Command>;
}) {
  useWorkspace(workspace);
  const [note, { refusal }] = [hintOf(workspace) ?? noteOf(workspace), workspace];
  return (
    <div className="pz-screen-2d">
      <ViewToolbar workspace={workspace} commands={commands} />
      <div className="pz-2d-row">
        <PluginContainer id={EditorPlugin.CONTAINER_CANVAS_EDITOR_SIDE_LEFT} />
        <div className="pz-2d-body">
          <ContextMenu label="2D view" items={() => placeItems(workspace)}>
            <View workspace={workspace} />
          </ContextMenu>
          <ControlHost control={workspace.editor.overlay2D} className="pz-2d-plugin-overlay" />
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
