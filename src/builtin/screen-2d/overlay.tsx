import { isPlaceholder } from "../../core/class-db";
import { Control } from "../../scene";
import { classNames } from "../../ui";
import { Rect2, type Transform2D, Vector2 } from "../../variant";
import { anchorAt, parentSpaceOnCanvas } from "./edits";
import type { Handle } from "./handles";
import { boundsOf, cornersOf, CROSS_PIXELS, type Item, shapeOf } from "./shapes";
import { transformOf } from "./view";
import type { Workspace } from "./workspace";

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
  const corners = cornersOf(shapeOf(item)).map((corner) => toScreen.mul(corner));
  if (!corners.every((corner) => corner.isFinite())) return null;
  if (item instanceof Control) return <polygon className={className} points={pointsOf(corners)} />;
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

function HandleMark({ handle: { kind, tip, grip } }: { handle: Handle }) {
  if (kind === "resize") return <circle className="pz-2d-handle" cx={grip.x} cy={grip.y} r={4} />;
  const degrees = (grip.sub(tip).angle() * 180) / Math.PI;
  return (
    <path className="pz-2d-anchor" d={PIN} transform={`translate(${tip.x} ${tip.y}) rotate(${degrees})`} />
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
  const { view, selected, handled, feedback } = workspace;
  const { hovered, box, drag } = feedback;
  const toScreen = transformOf(view);
  const { x, y } = view.origin.round();
  return (
    <svg className="pz-2d-overlay" aria-hidden>
      <Box className="pz-2d-window" rect={toScreen.mul(new Rect2(Vector2.ZERO, workspace.windowSize))} />
      <line className="pz-2d-axis-x" x2="100%" y1={y - 0.5} y2={y - 0.5} />
      <line className="pz-2d-axis-y" y2="100%" x1={x - 0.5} x2={x - 0.5} />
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
      {handled && drag !== "move" && (
        <>
          <AnchorGuides control={handled} workspace={workspace} />
          {workspace.handles.map((handle, index) => (
            <HandleMark key={index} handle={handle} />
          ))}
        </>
      )}
      {box && <Box className="pz-2d-box" rect={toScreen.mul(box)} />}
    </svg>
  );
}
