import { connectionsOf, emit } from "../../core/connections";
import type { Dispose } from "../../core/listeners";
import { PROCESSING } from "../../core/node-lifecycle";
import type { SceneTree } from "../../core/scene-tree";
import { callVirtual, hasVirtual } from "../../core/user-code";
import {
  type InputEvent,
  InputEventMouse,
  InputEventScreenDrag,
  InputEventScreenTouch,
} from "../../scene/input";
import { gamePointer } from "../../scene/input/held-input";
import { unhandledEvents } from "../../scene/input/send-input";
import type { CollisionObject2D, CollisionObject3D } from "../../scene/physics";
import { lift } from "../../scene/physics/lifting";
import type { Collidable, Space } from "../../scene/physics/space";
import type { Viewport } from "../../scene/viewport";
import type { Vector2 } from "../../variant";
import type { SimulatedBody } from "./simulated-body";

/** What the pointer is over, each with the last arguments of its `input_event`. */
type Picked = Map<Collidable, (event: InputEvent) => unknown[]>;

const SIGNALS = ["input_event", "mouse_entered", "mouse_exited"];
const CALLBACKS = ["_inputEvent", "_mouseEnter", "_mouseExit"];
const ANYTHING = { collisionMask: -1, collideWithAreas: true, collideWithBodies: true, hitFromInside: false };

/** Tells bodies and areas of the pointer over them, after each physics step, until the result is called. */
export function startPicking(tree: SceneTree, space: Space, bodies: () => SimulatedBody[]): Dispose {
  const viewport = tree.root as Viewport;
  let waiting: { event: InputEvent; at: Vector2 }[] = [];
  /** Where the mouse last was over no control. */
  let pointer: Vector2 | undefined;
  let hovered: Picked = new Map();

  const pickAt = (at: Vector2): Picked => {
    const all = bodies();
    const listening = all.filter(({ node }) => listens(node) && isPickable(node));
    if (!listening.length) return new Map();
    if (listening[0].dimension.name === "2D") return flatAt(at, listening, viewport);
    const camera = viewport.getCamera3D();
    if (!camera) return new Map();
    const from = camera.projectRayOrigin(at);
    const to = from.add(camera.projectRayNormal(at).mul(camera.far));
    const unseen = all.map(({ node }) => node).filter((node) => !isPickable(node));
    const hit = space.castRay(from, to, ANYTHING, unseen);
    return new Map(
      hit ? [[hit.collider, (event) => [camera, event, hit.position, hit.normal, hit.shapeIndex]]] : [],
    );
  };

  const tell = (node: Collidable, kind: number, ...args: unknown[]): void => {
    if (!node.isInsideTree()) return;
    callVirtual(node, CALLBACKS[kind], ...args);
    emit(node, SIGNALS[kind], ...args);
  };

  const stops = [
    unhandledEvents.add((event) => {
      const isTouch = event instanceof InputEventScreenTouch || event instanceof InputEventScreenDrag;
      if (event instanceof InputEventMouse) pointer = event.position;
      // No step comes during a pause, and its clicks must not be kept for later.
      if ((isTouch || event instanceof InputEventMouse) && !tree.paused)
        waiting.push({ event, at: event.position });
    }),
    tree[PROCESSING].physicsStepped.add(() => {
      const [events, before] = [waiting, hovered];
      waiting = [];
      hovered = pointer && pointer === gamePointer() ? pickAt(pointer) : new Map();
      for (const node of before.keys()) if (!hovered.has(node)) tell(node, 2);
      for (const node of hovered.keys()) if (!before.has(node)) tell(node, 1);
      for (const { event, at } of events)
        for (const [node, argumentsFor] of pickAt(at)) tell(node, 0, ...argumentsFor(event));
    }),
  ];
  return () => stops.forEach((stop) => stop());
}

function flatAt(at: Vector2, bodies: SimulatedBody[], viewport: Viewport): Picked {
  const picked: Picked = new Map();
  for (const { node, parts } of bodies) {
    const canvas = (node as CollisionObject2D).getCanvasTransform();
    const point = canvas.determinant() && lift(canvas.affineInverse().mul(at));
    const part = point && parts.find(({ collider }) => collider.containsPoint(point));
    if (part) picked.set(node, (event) => [viewport, event, part.index]);
  }
  return picked;
}

function listens(node: Collidable): boolean {
  return SIGNALS.some((signal, at) => connectionsOf(node, signal).length || hasVirtual(node, CALLBACKS[at]));
}

function isPickable(collidable: Collidable): boolean {
  const node = collidable as CollisionObject2D | CollisionObject3D;
  const isOn = "inputPickable" in node ? node.inputPickable : node.inputRayPickable;
  return isOn && node.collisionLayer !== 0 && node.isVisibleInTree() && node.canProcess();
}
