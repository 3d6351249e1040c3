import { isInstanceValid } from "../../core/godot-object";
import type { Node } from "../../core/node";
import { childrenOf } from "../../core/node-state";
import { type float, type Transform3D, Vector3 } from "../../variant";
import { assign, globalOf, lift } from "./lifting";
import { type Collidable, findSpace, type Motion, type MotionOptions, type Push } from "./space";
import { RELATIONS, spaceOf } from "./space";

type Locks = Partial<Record<`axisLockLinear${"X" | "Y" | "Z"}`, boolean>>;

/** A vector without its parts along the axes that a body has locked. */
export function unlocked(body: Collidable & Locks, { x, y, z }: Vector3): Vector3 {
  return new Vector3(
    body.axisLockLinearX ? 0 : x,
    body.axisLockLinearY ? 0 : y,
    body.axisLockLinearZ ? 0 : z,
  );
}

/** How a body would move, from where it is or from elsewhere. */
export function testMotion(
  body: Collidable,
  motion: Vector3,
  options: MotionOptions,
  from: Transform3D = globalOf(body),
): Motion {
  if (!motion.isFinite()) throw new RangeError(`"${body.name}" cannot move by ${motion}.`);
  const result = spaceOf(body).testMotion(body, from, unlocked(body, motion), options);
  return { ...result, travel: unlocked(body, result.travel) };
}

/** Moves a body, whatever is in the way. */
export function shift(body: Collidable, travel: Vector3): void {
  assign(body, "globalPosition", lift(body.globalPosition).add(travel));
}

/** Has two bodies pass through each other, or no longer. */
export function setException(body: Collidable, other: Node, isExcepted: boolean): void {
  const kind = body.isClass("Node3D") ? "PhysicsBody3D" : "PhysicsBody2D";
  if (!other?.isClass?.(kind)) throw new TypeError(`A collision exception must be a ${kind}, not ${other}.`);
  const { exceptions } = body[RELATIONS];
  for (const old of exceptions) if (!isInstanceValid(old)) exceptions.delete(old);
  exceptions[isExcepted ? "add" : "delete"](other as Collidable);
  findSpace(body)?.refresh(body);
}

/** An impulse that cannot turn a body needs no space, so a bullet can be given one before it is added. */
export function applyImpulse(
  body: Collidable & { mass: float; linearVelocity: Parameters<typeof lift>[0] },
  push: Push,
): void {
  if (findSpace(body) || !push.linear || push.offset?.length()) spaceOf(body).applyImpulse(body, push);
  else assign(body, "linearVelocity", lift(body.linearVelocity).add(push.linear.div(body.mass)));
}

/** Refuses a mass that cannot be simulated. */
export function checkMass(_body: Node, mass: float): void {
  if (!(mass > 0 && mass < Infinity)) throw new RangeError(`"mass" must be more than 0, not ${mass}.`);
}

/** What an area overlaps or a rigid body touches, of one class. */
export function touchingOf<Kind extends Collidable>(object: Collidable, className: string): Kind[] {
  return [...object[RELATIONS].touching].filter((other) => other.isClass(className)) as Kind[];
}

/** The warning for a body or an area that has no shape. */
export function shapeWarning(object: Node, dimension: "2D" | "3D"): string | false {
  const [shape, polygon] = [`CollisionShape${dimension}`, `CollisionPolygon${dimension}`];
  return (
    !childrenOf(object).some((child) => child.isClass(shape) || child.isClass(polygon)) &&
    `It has no shape, so nothing collides with it. Add a ${shape} or a ${polygon} as its child.`
  );
}
