import * as rapier2d from "@dimforge/rapier2d-compat";
import type { Dispose } from "../../core/listeners";
import type { Node } from "../../core/node";
import type { SceneTree } from "../../core/scene-tree";
import { CollisionPolygon2D, CollisionShape2D } from "../../scene/physics/collision-shape-2d";
import { flattenTransform, lift, liftSpin } from "../../scene/physics/lifting";
import { convexHullOf, convexPiecesOf } from "../../scene/physics/polygon-pieces";
import * as shapes from "../../scene/physics/shapes-2d";
import { Basis, Transform3D, type Vector2, Vector3 } from "../../variant";
import { centredFigure, type Dimension, type Figure, pointFigure, type Settings } from "./dimension";
import { RapierSpace } from "./rapier-space";

const angleOf = ({ x }: Basis): number => Math.atan2(x.y, x.x);

function turnBy(angle: number): Basis {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return new Basis(new Vector3(cos, sin, 0), new Vector3(-sin, cos, 0), Vector3.BACK);
}

const PLANE: Dimension = {
  name: "2D",
  rapier: rapier2d as never,
  unit: 50,
  gravity: 980,
  down: new Vector3(0, 1, 0),
  angularDamp: 1,
  turnOf: (basis) => turnBy(angleOf(basis)),
  toRotation: angleOf as never,
  fromRotation: turnBy as never,
  toSpin: ({ z }) => z as never,
  fromSpin: liftSpin as never,
  place: (node, transform) => (node.globalTransform = flattenTransform(transform)),
  figuresOf,
  setMass: (body, mass, centre, { z }) =>
    (body as unknown as rapier2d.RigidBody).setAdditionalMassProperties(mass, centre, z, false),
};

/** Simulates the 2D bodies and areas of a tree, until it is disposed. */
export async function startPhysics(tree: SceneTree, settings: Settings): Promise<Dispose> {
  await rapier2d.init();
  return new RapierSpace(PLANE, tree, settings).dispose;
}

function figuresOf(node: Node, transform: Transform3D): Figure[] {
  const flat = flattenTransform(transform);
  const coordinates = (points: Vector2[]) => new Float32Array(points.flatMap(({ x, y }) => [x, y]));
  const solid = (corners: Vector2[]): Figure[] => {
    const hull = convexHullOf(flat.mul(corners));
    if (hull.length < 3) return [];
    return [pointFigure(new rapier2d.ConvexPolygon(coordinates(hull), false) as never, hull.map(lift))];
  };
  const hollow = (lines: Vector2[]): Figure[] => {
    const ends = flat.mul(lines);
    if (!ends.length) return [];
    const isHollow = ends.length > 2;
    const shape = isHollow
      ? new rapier2d.Polyline(coordinates(ends), new Uint32Array(ends.keys()))
      : new rapier2d.Segment(ends[0], ends[1]);
    return [{ ...pointFigure(shape as never, ends.map(lift)), isHollow }];
  };
  if (node instanceof CollisionPolygon2D)
    return node.buildMode ? hollow(node.getDebugLines()) : convexPiecesOf(node.polygon).flatMap(solid);
  const shape = node instanceof CollisionShape2D && node.shape;
  if (!shape) return [];

  const place = new Transform3D(PLANE.turnOf(transform.basis), transform.origin);
  const scale = flat.getScale().abs();
  const centred = (figure: rapier2d.Shape, x: number, y: number): Figure[] =>
    x > 0 && y > 0 ? [centredFigure(figure as never, place, new Vector3(x, y, 0))] : [];
  if (shape instanceof shapes.RectangleShape2D && Math.abs(flat.getSkew()) < 1e-4) {
    const { x, y } = shape.size.mul(scale).div(2);
    return centred(new rapier2d.Cuboid(x, y), x, y);
  }
  const isRound = Math.abs(scale.x - scale.y) < scale.x * 1e-3;
  if (isRound && (shape instanceof shapes.CircleShape2D || shape instanceof shapes.CapsuleShape2D)) {
    const radius = shape.radius * scale.x;
    const half = shape instanceof shapes.CapsuleShape2D ? (shape.midHeight * scale.x) / 2 : 0;
    return centred(
      half ? new rapier2d.Capsule(half, radius) : new rapier2d.Ball(radius),
      radius,
      radius + half,
    );
  }
  if (shape instanceof shapes.WorldBoundaryShape2D) {
    const [from, to, centre, out] = flat.mul(shape.getDebugLines());
    if (!from) return [];
    const normal = out.sub(centre).slide(from.directionTo(to)).normalized();
    return [
      {
        shape: new rapier2d.HalfSpace(normal) as never,
        place: Transform3D.IDENTITY.withOrigin(lift(centre)),
      },
    ];
  }
  const isHollow = shape instanceof shapes.SegmentShape2D || shape instanceof shapes.ConcavePolygonShape2D;
  // A shape that is stretched or skewed becomes the polygon of its outline.
  return (isHollow ? hollow : solid)(shape.getDebugLines());
}
