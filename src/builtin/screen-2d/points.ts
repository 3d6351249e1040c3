import { isEditedIn } from "../../editor/space/edited-resources";
import {
  CollisionPolygon2D,
  CollisionShape2D,
  ConvexPolygonShape2D,
  Curve2D,
  Line2D,
  Path2D,
  Polygon2D,
} from "../../scene";
import { type Color, Vector2 } from "../../variant";
import type { Item } from "./shapes";

/** The points of a polygon, line or path, in the node's own coordinates. An edit leaves `all` as it was. */
export interface Points {
  readonly all: readonly Vector2[];
  readonly isClosed: boolean;
  /** Whether points can only be moved, since something else goes by their numbers. */
  readonly isFixed?: boolean;
  /** Where the tangents are, if it has any. */
  readonly curve?: Curve2D;
  move(index: number, to: Vector2): void;
  insert(index: number, at: Vector2): void;
  remove(index: number): void;
}

/** An item's points, if it is of a class that has some. */
export function pointsOf(item: Item): Points | undefined {
  if (item instanceof Polygon2D) return polygonPoints(item);
  if (item instanceof CollisionPolygon2D) return listed(item, "polygon", true);
  if (item instanceof Line2D) return listed(item, "points", item.closed);
  if (item instanceof Path2D) return pathPoints(item);
  if (
    item instanceof CollisionShape2D &&
    item.shape instanceof ConvexPolygonShape2D &&
    isEditedIn(item.shape, item)
  )
    return listed(item.shape, "points", true);
  return undefined;
}

function listed<Key extends string>(holder: Record<Key, Vector2[]>, key: Key, isClosed: boolean): Points {
  return {
    all: holder[key],
    isClosed,
    move: (index, to) => void (holder[key] = holder[key].with(index, to)),
    insert: (index, at) => void (holder[key] = holder[key].toSpliced(index, 0, at)),
    remove: (index) => void (holder[key] = holder[key].toSpliced(index, 1)),
  };
}

/** Each corner's texture coordinates and colour come and go with it. */
function polygonPoints(node: Polygon2D): Points {
  const { offset, polygon, uv, vertexColors } = node;
  const corners = listed(node, "polygon", true);
  const follows = (values: readonly unknown[]): boolean =>
    values.length > 0 && values.length === polygon.length;
  const widened = <Value extends Vector2 | Color>(values: Value[], index: number): Value[] =>
    values.toSpliced(
      index,
      0,
      values.at(index - 1)!.lerp(values[index % values.length] as never, 0.5) as Value,
    );
  return {
    all: polygon.map((corner) => corner.add(offset)),
    isClosed: true,
    isFixed: node.polygons.length > 0 || node.internalVertexCount > 0,
    move: (index, to) => corners.move(index, to.sub(offset)),
    insert(index, at) {
      corners.insert(index, at.sub(offset));
      if (follows(uv)) node.uv = widened(uv, index);
      if (follows(vertexColors)) node.vertexColors = widened(vertexColors, index);
    },
    remove(index) {
      corners.remove(index);
      if (follows(uv)) node.uv = uv.toSpliced(index, 1);
      if (follows(vertexColors)) node.vertexColors = vertexColors.toSpliced(index, 1);
    },
  };
}

function pathPoints(path: Path2D): Points | undefined {
  if (path.curve && !(path.curve instanceof Curve2D && isEditedIn(path.curve, path))) return undefined;
  const curve = path.curve ?? new Curve2D();
  return {
    all: Array.from({ length: curve.pointCount }, (_, index) => curve.getPointPosition(index)),
    isClosed: false,
    curve,
    move: (index, to) => curve.setPointPosition(index, to),
    insert(index, at) {
      path.curve = curve;
      curve.addPoint(at, Vector2.ZERO, Vector2.ZERO, index);
    },
    remove: (index) => curve.removePoint(index),
  };
}
