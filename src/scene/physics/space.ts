import type { Node } from "../../core/node";
import { NODE } from "../../core/node-state";
import type { SceneTree } from "../../core/scene-tree";
import type { float, int, Transform3D, Vector3 } from "../../variant";
import type { Placed } from "./lifting";

/** On a body or an area: its `Relations`. */
export const RELATIONS = Symbol("relations");

/** What a body or an area has to do with others. */
export class Relations {
  /** The bodies that it passes through. */
  readonly exceptions = new Set<Collidable>();
  /** What an area overlaps, or a rigid body touches. The back end keeps it. */
  readonly touching = new Set<Collidable>();
  contactCount = 0;
}

/** A body or an area, in either dimension. */
export type Collidable = Placed & { collisionLayer: int; collisionMask: int; [RELATIONS]: Relations };

/** What a ray may hit. */
export interface RayFilter {
  collisionMask: int;
  collideWithAreas: boolean;
  collideWithBodies: boolean;
  hitFromInside: boolean;
  hitBackFaces?: boolean;
}

/** A place on a body or an area. */
export interface Hit {
  collider: Collidable;
  /** The collision shape or polygon, and the number of that part among the collider's. */
  shape: Placed;
  shapeIndex: int;
  position: Vector3;
  normal: Vector3;
}

/** How far a body gets, and what stops it. */
export interface Motion {
  travel: Vector3;
  remainder: Vector3;
  hit?: Hit & { localShape: Placed; depth: float; velocity: Vector3 };
}

export interface MotionOptions {
  /** The gap that is kept to other bodies. */
  margin: float;
  /** Whether being pushed out of a body counts as hitting it. */
  recoveryAsCollision?: boolean;
  except?: Collidable;
}

/** A force or an impulse. Without `offset`, from the body's origin, it acts on the centre of mass. */
export interface Push {
  linear?: Vector3;
  angular?: Vector3;
  offset?: Vector3;
}

/** The simulated world of one dimension, which a back end supplies. All its values are lifted to 3D. */
export interface Space {
  readonly gravity: Vector3;
  castRay(from: Vector3, to: Vector3, filter: RayFilter, excluded: readonly (Node | null)[]): Hit | null;
  testMotion(body: Collidable, from: Transform3D, motion: Vector3, options: MotionOptions): Motion;
  applyImpulse(body: Collidable, push: Push): void;
  /** The force lasts for the next step. */
  applyForce(body: Collidable, push: Push): void;
  /** Takes up a change to a body that no property announces. */
  refresh(body: Collidable): void;
}

/** The spaces of the trees in which physics runs. */
export const SPACES = { "2D": new WeakMap<SceneTree, Space>(), "3D": new WeakMap<SceneTree, Space>() };

/** The space that a node is in, if physics runs there. */
export function findSpace(node: Node): Space | undefined {
  const { tree } = node[NODE];
  return tree ? SPACES[node.isClass("Node3D") ? "3D" : "2D"].get(tree) : undefined;
}

/** The space that a node is in. Throws if there is none. */
export function spaceOf(node: Node): Space {
  const space = findSpace(node);
  if (space) return space;
  throw new Error(
    node.isInsideTree()
      ? `"${node.name}" cannot use physics, which runs only in a game. In a tool script, check Engine.isEditorHint().`
      : `"${node.name}" cannot use physics outside a tree. Call addChild first.`,
  );
}
