import type * as Rapier from "@dimforge/rapier3d-compat";
import type { Node } from "../../core/node";
import type { Placed } from "../../scene/physics/lifting";
import { AABB, type Basis, Transform3D, Vector3 } from "../../variant";

/** The project's settings, by Godot's names. */
export interface Settings {
  get(name: string): unknown;
}

/** One of Rapier's shapes, placed in its body's unscaled space. */
export interface Figure {
  shape: Rapier.Shape;
  place: Transform3D;
  /** The box around it in its own space. An endless one has none. */
  box?: AABB;
  /** For a surface of triangles: whether rays hit their backs. */
  faces?: { hasBacks: boolean };
  /** Whether it is made of many lines or triangles. */
  isHollow?: boolean;
}

/** All that differs between 2D and 3D. Rapier's two packages are alike but for rotations, so the 3D types serve both. */
export interface Dimension {
  name: "2D" | "3D";
  rapier: typeof Rapier;
  /** How many units are about a metre. Tolerances follow from it. */
  unit: number;
  /** Godot's defaults for the project settings. */
  gravity: number;
  down: Vector3;
  angularDamp: number;
  /** The turn in a basis that may be scaled, mirrored or skewed. */
  turnOf(basis: Basis): Basis;
  toRotation(turn: Basis): Rapier.Rotation;
  fromRotation(rotation: Rapier.Rotation): Basis;
  toSpin(spin: Vector3): Rapier.Vector;
  fromSpin(spin: Rapier.Vector): Vector3;
  /** Gives a node a global transform. */
  place(node: Placed, transform: Transform3D): void;
  /** The figures of a collision shape or polygon, whose transform in its body's unscaled space is given. */
  figuresOf(node: Node, transform: Transform3D): Figure[];
  setMass(
    body: Rapier.RigidBody,
    mass: number,
    centre: Rapier.Vector,
    inertia: Vector3,
    keepsAxes: boolean,
  ): void;
}

/** One of Rapier's vectors, of either dimension. */
export function vectorOf({ x, y, z = 0 }: { x: number; y: number; z?: number }): Vector3 {
  return new Vector3(x, y, z);
}

/** A figure that reaches equally far to each side of its origin. */
export function centredFigure(shape: Rapier.Shape, place: Transform3D, half: Vector3): Figure {
  return { shape, place, box: new AABB(half.neg(), half.mul(2)) };
}

/** A figure made of points that are already in its body's space. */
export function pointFigure(shape: Rapier.Shape, points: readonly Vector3[]): Figure {
  const box = points.reduce((around, point) => around.expand(point), new AABB(points[0], Vector3.ZERO));
  return { shape, place: Transform3D.IDENTITY, box };
}
