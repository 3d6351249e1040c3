import { isPlaceholder } from "../../core/class-db";
import { Control } from "../../scene";
import { classNames } from "../../ui";
import { Rect2, type Transform2D, Vector2 } from "../../variant";
import { anchorAt, parentSpaceOnCanvas } from "./edits";
import { Grid, Rulers } from "./graduation";
import type { Handle } from "./handles";
import { Marks, pathOf } from "./marks";
import { boundsOf, cornersOf, CROSS_PIXELS, isCross, type Item, pivotOf, shapeOf } from "./shapes";
import { transformOf } from "./view";
import type { Tool, Workspace } from "./workspace";

/** A pin whose tip is at the origin and whose head is to the right. */
const PIN = "M0 0L17.5 -4.3A5 5 0 1 1 17.5 4.3Z";

const pointsOf = (points: Vector2[]): string => points.map(({ x, y }) => `${x},${y}`).join(" ");
const percent = (fraction: number): string => `${Number((fraction * 100).toFixed(1))}%`;

function crossAt({ x, y }: Vector2): string {
  return `M${x - CROSS_PIXELS} ${y}h${2 * CROSS_PIXELS}M${x} ${y - CROSS_PIXELS}v${2 * CROSS_PIXELS}`;
}

function Box({ rect, className }: { rect: Rect2; className: string }) {
  const { position, size } = rect;
  return <rect className={className} x={position.x} y={position.y} width={size.x} height={size.y} />;
}

function Outline({ item, toScreen, className }: { item: Item; toScreen: Transform2D; className: string }) {
  const shape = shapeOf(item);
  const corners = toScreen.mul(cornersOf(shape));
  if (!corners.every((corner) => corner.isFinite())) return null;
  if (shape.figure.lines)
    return <path className={className} d={pathOf(shape.figure.lines, toScreen.mul(shape.transform))} />;
  if (!isCross(shape)) return <polygon className={className} points={pointsOf(corners)} />;
  return <circle className={className} cx={corners[0].x} cy={corners[0].y} r={CROSS_PIXELS + 3} />;
}

/** Marks a control whose class Pozzo lacks, which would otherwise be an unexplained gap. */
function StandIn({ item, toScreen }: { item: Item; toScreen: Transform2D }) {
  const { position, size } = toScreen.mul(boundsOf([shapeOf(item)]));
  return (
    <svg className="pz-2d-stand-in" x={position.x} y={position.y} width={size.x} height={size.y}>
      <rect x={0.5} y={0.5} width={Math.max(size.x - 1, 0)} height={Math.max(size.y - 1, 0)} />
      {!item.getChildCount() && (
        <text x={4} y={14}>
          {item.getClass()}
        </text>
      )}
    </svg>
  );
}

function HandleMark({ handle: { kind, part, tip, grip }, tool }: { handle: Handle; tool: Tool }) {
  const turned = `translate(${tip.x} ${tip.y}) rotate(${(grip.sub(tip).angle() * 180) / Math.PI})`;
  if (kind === "anchor") return <path className="pz-2d-anchor" d={PIN} transform={turned} />;
  if (kind === "axis") {
    const d = `M0 0H${grip.distanceTo(tip) - 8}${tool === "scale" ? "v-5h10v10h-10v-5" : "v-5l12 5l-12 5v-5"}`;
    return <path className={`pz-2d-arm pz-2d-arm-${part.x ? "x" : "y"}`} d={d} transform={turned} />;
  }
  return (
    <>
      {kind === "tangent" && <path className="pz-2d-tangent-line" d={`M${pointsOf([tip, grip])}`} />}
      <circle className={`pz-2d-handle pz-2d-${kind}`} cx={grip.x} cy={grip.y} r={kind === "split" ? 3 : 4} />
    </>
  );
}

/** A mark on each selected item's pivot, and with the rotate tool a ring about the one that they share. */
function Pivots({ workspace, toScreen }: { workspace: Workspace; toScreen: Transform2D }) {
  const { tool, pivot, selected } = workspace;
  const marked = selected.filter(
    (item) => !(item instanceof Control) || tool !== "select" || !item.pivotOffset.isZeroApprox(),
  );
  const places = toScreen.mul(marked.map(pivotOf)).filter((place) => place.isFinite());
  const ring = tool === "rotate" && pivot?.isFinite() && toScreen.mul(pivot);
  return (
    <>
      <path className="pz-2d-pivots" d={places.map(crossAt).join("")} />
      {ring && <circle className="pz-2d-ring" cx={ring.x} cy={ring.y} r={48} />}
    </>
  );
}

/** Lines across the parent's area at a control's anchors, and each corner's percentages beside its pin. */
function AnchorGuides({ control, workspace }: { control: Control; workspace: Workspace }) {
  const space = transformOf(workspace.view).mul(parentSpaceOnCanvas(control));
  const area = control.getParentAreaSize();
  const line = (...ends: Vector2[]) => `M${pointsOf(ends.map((end) => space.mul(end.mul(area))))}`;
  const [first, last] = [anchorAt(control, Vector2.ZERO), anchorAt(control, Vector2.ONE)];
  const pins = workspace.handles.filter(({ kind, part }) => kind === "anchor" && part.x === part.y);
  if (!pins.length) return null;
  const lines = [first, last].flatMap((at) => [
    line(at.withY(0), at.withY(1)),
    line(at.withX(0), at.withX(1)),
  ]);
  return (
    <>
      {workspace.feedback.drag === "anchor" && <path className="pz-2d-guide" d={lines.join("")} />}
      {pins.slice(0, first.equals(last) ? 1 : 2).map(({ part, grip }) => (
        <text
          key={part.x}
          className="pz-2d-percent"
          x={grip.x + (part.x ? 6 : -6)}
          y={grip.y + (part.x ? 18 : -10)}
          textAnchor={part.x ? "end" : "start"}
        >
          {anchorAt(control, part).toArray().map(percent).join(", ")}
        </text>
      ))}
    </>
  );
}

/** What is drawn over the scene, in screen pixels: the axes, the window's frame, outlines and handles. */
export function Overlay({ workspace }: { workspace: Workspace }) {
  const { view, selected, handled, feedback, tool, options } = workspace;
  const { hovered, box, drag, ghosts } = feedback;
  const toScreen = transformOf(view);
  const { x, y } = view.origin.round();
  return (
    <svg className="pz-2d-overlay" aria-hidden>
      {(options.showsGrid || options.snapsToGrid) && <Grid workspace={workspace} />}
      <Box className="pz-2d-window" rect={toScreen.mul(new Rect2(Vector2.ZERO, workspace.windowSize))} />
      <line className="pz-2d-axis-x" x2="100%" y1={y - 0.5} y2={y - 0.5} />
      <line className="pz-2d-axis-y" y2="100%" x1={x - 0.5} x2={x - 0.5} />
      <Marks workspace={workspace} />
      <path
        className="pz-2d-crosses"
        d={workspace.crosses.map(({ transform }) => crossAt(toScreen.mul(transform.origin))).join("")}
      />
      {workspace.shapes
        .filter(({ node, clip }) => node instanceof Control && isPlaceholder(node) && !clip)
        .map(({ node }, index) => (
          <StandIn key={index} item={node} toScreen={toScreen} />
        ))}
      {hovered?.isInsideTree() && <Outline item={hovered} toScreen={toScreen} className="pz-2d-hovered" />}
      {selected.map((item, index) => (
        <Outline
          key={index}
          item={item}
          toScreen={toScreen}
          className={classNames("pz-2d-selected", !item.isVisibleInTree() && "pz-2d-unseen")}
        />
      ))}
      <Pivots workspace={workspace} toScreen={toScreen} />
      {handled instanceof Control && drag !== "move" && (
        <AnchorGuides control={handled} workspace={workspace} />
      )}
      {(drag !== "move" || tool === "move") &&
        workspace.handles.map((handle, index) => <HandleMark key={index} handle={handle} tool={tool} />)}
      {ghosts?.map(({ rect, url }, index) => {
        const { position, size } = toScreen.mul(rect);
        return (
          <g key={index}>
            {url && (
              <image href={url} x={position.x} y={position.y} width={size.x} height={size.y} opacity={0.6} />
            )}
            <Box className="pz-2d-hovered" rect={toScreen.mul(rect)} />
            <path className="pz-2d-pivots" d={crossAt(toScreen.mul(rect.getCenter()))} />
          </g>
        );
      })}
      {box && <Box className="pz-2d-box" rect={toScreen.mul(box)} />}
      {options.showsRulers && <Rulers workspace={workspace} />}
    </svg>
  );
}
