import { isEditedIn } from "../../editor/space/edited-resources";
import {
  CapsuleShape2D,
  CircleShape2D,
  CollisionShape2D,
  ConcavePolygonShape2D,
  type Curve2D,
  RayCast2D,
  RectangleShape2D,
  SegmentShape2D,
  VisibleOnScreenNotifier2D,
  WorldBoundaryShape2D,
} from "../../scene";
import { Rect2, Vector2 } from "../../variant";
import { type Edit, FINEST, pair, shift } from "./edits";
import { type Points, pointsOf } from "./points";
import type { Item } from "./shapes";

const LEAST_LENGTH = 0.01;
/** How far along a boundary's normal its second knob is. */
const NORMAL_LENGTH = 30;
const RIM = [-1, 0, 1].flatMap((y) => [-1, 0, 1].filter((x) => x || y).map((x) => new Vector2(x, y)));

/** A place on a node, in its own coordinates, that changes its shape when it is dragged. */
export interface Knob {
  /** A `split` lies between two points, and becomes a point. */
  readonly kind: "point" | "tangent" | "split" | "size";
  /** The name of the undo step. */
  readonly label: string;
  readonly at: Vector2;
  /** The point that a tangent belongs to, or that a split comes after. */
  readonly from?: Vector2;
  /** What a drag that begins with Shift pulls instead. */
  readonly shifted?: Knob;
  set(to: Vector2, keys: { shiftKey?: boolean; altKey?: boolean }): void;
  readonly remove?: () => void;
}

/** All of an item's knobs. Of two in one place, the first is meant. */
export function knobsOf(item: Item): Knob[] {
  const points = pointsOf(item);
  if (points) return pointKnobs(points);
  if (item instanceof RayCast2D)
    return [sizing(item.targetPosition, (to) => (item.targetPosition = to), "Aim Ray")];
  if (item instanceof VisibleOnScreenNotifier2D) return rectKnobs(item.rect, (rect) => (item.rect = rect));
  return item instanceof CollisionShape2D && item.shape && isEditedIn(item.shape, item)
    ? shapeKnobs(item)
    : [];
}

/** Drags a knob. It snaps on the canvas. */
export function pulling(item: Item, knob: Knob): Edit {
  const space = item.getGlobalTransformWithCanvas();
  const from = space.mul(knob.at);
  return (drag) => {
    const to = space
      .affineInverse()
      .mul(drag.snap.point(from.add(drag.travel)))
      .snapped(FINEST);
    knob.set(to, drag);
    return pair(to);
  };
}

/** Adds a last point at a place on the canvas. A drag beyond `slack` moves it, or on a path pulls out its tangents. */
export function appending(item: Item, points: Points, from: Vector2, slack: number): Edit {
  const space = item.getGlobalTransformWithCanvas();
  const { curve, all } = points;
  return ({ travel, snap }) => {
    if (!space.determinant()) return undefined;
    const [pressed, now] = [from, travel.length() < slack ? from : from.add(travel)].map((point) =>
      space.affineInverse().mul(snap.point(point)).snapped(FINEST),
    );
    points.insert(all.length, curve ? pressed : now);
    if (curve && !now.equals(pressed)) tangentOf(curve, all.length, "Out").set(now, {});
    return pair(now);
  };
}

function pointKnobs(points: Points): Knob[] {
  const { all, curve, isClosed, isFixed } = points;
  const corners = all.map((at, index): Knob => ({
    kind: "point",
    label: "Move Point",
    at,
    set: (to) => points.move(index, to),
    remove: isFixed ? undefined : () => points.remove(index),
    shifted: curve && {
      ...tangentOf(curve, index, "Out"),
      at,
      set: (to) => tangentOf(curve, index, "Out").set(to, { altKey: true }),
    },
  }));
  const tangents = curve
    ? all.flatMap((_, index) => [tangentOf(curve, index, "In"), tangentOf(curve, index, "Out")])
    : [];
  const edges = isFixed ? [] : isClosed && all.length > 2 ? all : all.slice(0, -1);
  return [
    ...corners,
    ...tangents.filter(({ at, from }) => !at.equals(from!)),
    ...edges.map((_, index) => splitOf(points, index)),
  ];
}

/** The other tangent keeps its length and stays in line, but with Shift. With Alt, or if both are new, it is a mirror image. */
function tangentOf(curve: Curve2D, index: number, side: "In" | "Out"): Knob {
  const other = side === "In" ? "Out" : "In";
  const [from, own, opposite] = [
    curve.getPointPosition(index),
    curve[`getPoint${side}`](index),
    curve[`getPoint${other}`](index),
  ];
  return {
    kind: "tangent",
    label: "Move Tangent",
    at: from.add(own),
    from,
    set(to, { shiftKey, altKey }) {
      const way = to.sub(from).snapped(FINEST);
      const mirrors = altKey || (own.isZeroApprox() && opposite.isZeroApprox());
      curve[`setPoint${side}`](index, way);
      if (mirrors) curve[`setPoint${other}`](index, Vector2.ZERO.sub(way));
      else if (!shiftKey && !way.isZeroApprox())
        curve[`setPoint${other}`](
          index,
          Vector2.ZERO.sub(way.normalized().mul(opposite.length())).snapped(FINEST),
        );
    },
    remove: () => curve[`setPoint${side}`](index, Vector2.ZERO),
  };
}

/** The middle of the edge after a point. A path that is split there keeps its shape. */
function splitOf(points: Points, index: number): Knob {
  const { all, curve } = points;
  const [from, end] = [all[index], all[(index + 1) % all.length]];
  const [wayOut, wayIn] = [
    curve?.getPointOut(index) ?? Vector2.ZERO,
    curve?.getPointIn(index + 1) ?? Vector2.ZERO,
  ];
  return {
    kind: "split",
    label: "Add Point",
    at: from.bezierInterpolate(from.add(wayOut), end.add(wayIn), end, 0.5).snapped(FINEST),
    from,
    set(to) {
      points.insert(index + 1, to);
      if (!curve || (wayOut.isZeroApprox() && wayIn.isZeroApprox())) return;
      const way = end.sub(from).mul(2).add(wayIn).sub(wayOut).div(8);
      curve.setPointOut(index, wayOut.div(2));
      curve.setPointIn(index + 1, Vector2.ZERO.sub(way));
      curve.setPointOut(index + 1, way);
      curve.setPointIn(index + 2, wayIn.div(2));
    },
  };
}

function sizing(at: Vector2, set: Knob["set"], label = "Resize Shape"): Knob {
  return { kind: "size", label, at, set };
}

/** The opposite side stays, and with Alt the middle. */
function rectKnobs(rect: Rect2, set: (rect: Rect2) => void): Knob[] {
  const [centre, half] = [rect.getCenter(), rect.size.div(2)];
  return RIM.map((side) => {
    const at = centre.add(half.mul(side));
    return sizing(at, (to, { altKey }) => {
      const size = rect.size
        .add(
          to
            .sub(at)
            .mul(side)
            .mul(altKey ? 2 : 1),
        )
        .max(LEAST_LENGTH);
      const middle = altKey ? centre : centre.add(size.sub(rect.size).mul(side).div(2));
      set(new Rect2(middle.sub(size.div(2)), size));
    });
  });
}

function shapeKnobs(node: CollisionShape2D): Knob[] {
  const { shape } = node;
  const length = (value: number): number => Math.max(Number(value.toFixed(3)), LEAST_LENGTH);
  if (shape instanceof RectangleShape2D) {
    return rectKnobs(new Rect2(shape.size.div(-2), shape.size), (rect) => {
      shape.size = rect.size;
      shift(node, node.transform.basisXform(rect.getCenter()));
    });
  }
  if (shape instanceof CircleShape2D)
    return [sizing(new Vector2(shape.radius, 0), (to) => (shape.radius = length(to.length())))];
  if (shape instanceof CapsuleShape2D) {
    return [
      sizing(new Vector2(shape.radius, 0), ({ x }) => (shape.radius = length(x))),
      sizing(new Vector2(0, shape.height / 2), ({ y }) => (shape.height = length(y * 2))),
    ];
  }
  if (shape instanceof SegmentShape2D)
    return (["a", "b"] as const).map((end) => sizing(shape[end], (to) => (shape[end] = to)));
  if (shape instanceof ConcavePolygonShape2D) {
    const ends = shape.segments;
    // Ends that meet move together.
    return ends.map((end) =>
      sizing(end, (to) => (shape.segments = ends.map((it) => (it.equals(end) ? to : it)))),
    );
  }
  if (shape instanceof WorldBoundaryShape2D) {
    const normal = shape.normal.normalized();
    return [
      sizing(normal.mul(shape.distance), (to) => (shape.distance = to.dot(normal))),
      sizing(normal.mul(shape.distance + NORMAL_LENGTH), (to) => {
        if (!to.isZeroApprox())
          shape.normal = to.normalized().mul(Math.sign(shape.distance + NORMAL_LENGTH) || 1);
      }),
    ];
  }
  return [];
}
