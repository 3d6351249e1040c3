import * as rapier from "@dimforge/rapier3d-compat";
import type { Dispose } from "../../core/listeners";
import type { Node } from "../../core/node";
import type { SceneTree } from "../../core/scene-tree";
import { CollisionPolygon3D } from "../../scene/physics/collision-polygon-3d";
import { CollisionShape3D } from "../../scene/physics/collision-shape-3d";
import { convexPiecesOf } from "../../scene/physics/polygon-pieces";
import { ConcavePolygonShape3D } from "../../scene/physics/polygon-shapes";
import * as shapes from "../../scene/physics/primitive-shapes";
import { Basis, Quaternion, Transform3D, Vector3 } from "../../variant";
import {
  centredFigure,
  type Dimension,
  type Figure,
  pointFigure,
  type Settings,
  vectorOf,
} from "./dimension";
import { RapierSpace } from "./rapier-space";

const VOLUME: Dimension = {
  name: "3D",
  rapier,
  unit: 1,
  gravity: 9.8,
  down: Vector3.DOWN,
  angularDamp: 0.1,
  turnOf: (basis) => basis.orthonormalized().mul(Math.sign(basis.determinant())),
  toRotation: (turn) => new Quaternion(turn),
  fromRotation: ({ x, y, z, w }) => new Basis(new Quaternion(x, y, z, w).normalized()),
  toSpin: (spin) => spin,
  fromSpin: vectorOf,
  place: (node, transform) => (node.globalTransform = transform),
  figuresOf,
  setMass(body, mass, centre, inertia, keepsAxes) {
    const axes = keepsAxes ? body.principalInertiaLocalFrame() : Quaternion.IDENTITY;
    body.setAdditionalMassProperties(mass, centre, inertia, axes, false);
  },
};

/** Simulates the 3D bodies and areas of a tree, until it is disposed. */
export async function startPhysics(tree: SceneTree, settings: Settings): Promise<Dispose> {
  await rapier.init();
  return new RapierSpace(VOLUME, tree, settings).dispose;
}

function figuresOf(node: Node, transform: Transform3D): Figure[] {
  const coordinates = (points: Vector3[]) => new Float32Array(points.flatMap(({ x, y, z }) => [x, y, z]));
  const solid = (corners: Vector3[]): Figure[] => {
    const points = transform.mul([...new Set(corners)]);
    return points.length < 3 ? [] : [pointFigure(new rapier.ConvexPolyhedron(coordinates(points)), points)];
  };
  if (node instanceof CollisionPolygon3D) {
    const ends = [node.depth / 2, -node.depth / 2];
    return convexPiecesOf(node.polygon).flatMap((piece) =>
      solid(piece.flatMap(({ x, y }) => ends.map((z) => new Vector3(x, y, z)))),
    );
  }
  const shape = node instanceof CollisionShape3D && node.shape;
  if (!shape) return [];

  const place = new Transform3D(VOLUME.turnOf(transform.basis), transform.origin);
  const scale = transform.basis.getScale().abs();
  const centred = (figure: rapier.Shape, x: number, y: number, z = x): Figure[] =>
    Math.min(x, y, z) > 0 ? [centredFigure(figure, place, new Vector3(x, y, z))] : [];
  if (shape instanceof shapes.BoxShape3D) {
    const { x, y, z } = shape.size.mul(scale).div(2);
    return centred(new rapier.Cuboid(x, y, z), x, y, z);
  }
  const widening = Math.max(scale.x, scale.z);
  if (shape instanceof shapes.SphereShape3D) {
    const radius = shape.radius * Math.max(widening, scale.y);
    return centred(new rapier.Ball(radius), radius, radius);
  }
  if (shape instanceof shapes.CapsuleShape3D || shape instanceof shapes.CylinderShape3D) {
    const [radius, half] = [shape.radius * widening, (shape.height * scale.y) / 2];
    if (shape instanceof shapes.CylinderShape3D)
      return centred(new rapier.Cylinder(half, radius), radius, half);
    const figure = half > radius ? new rapier.Capsule(half - radius, radius) : new rapier.Ball(radius);
    return centred(figure, radius, Math.max(half, radius));
  }
  if (shape instanceof shapes.WorldBoundaryShape3D) {
    if (shape.plane.normal.isZeroApprox()) return [];
    const plane = transform.mul(shape.plane.normalized());
    return [
      {
        shape: new rapier.HalfSpace(plane.normal),
        place: Transform3D.IDENTITY.withOrigin(plane.getCenter()),
      },
    ];
  }
  if (!(shape instanceof ConcavePolygonShape3D)) return solid(shape.getDebugLines());

  const corners = transform.mul(shape.data);
  const count = Math.floor(corners.length / 3);
  if (!count) return [];
  // Godot's triangles face the side from which they are clockwise, and Rapier's the other.
  const order = transform.basis.determinant() > 0 ? [0, 2, 1] : [0, 1, 2];
  const indices = new Uint32Array(count * 3).map((_, at) => at - (at % 3) + order[at % 3]);
  const mesh = new rapier.TriMesh(
    coordinates(corners),
    indices,
    rapier.TriMeshFlags.FIX_INTERNAL_EDGES_TWO_SIDED,
  );
  return [{ ...pointFigure(mesh, corners), isHollow: true, faces: { hasBacks: shape.backfaceCollision } }];
}
