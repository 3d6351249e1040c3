import { expect, test } from "vitest";
import { SceneTree } from "../../core/scene-tree";
import * as scene from "../../scene";
import { drawingOf } from "../../scene/2d/drawing";
import { showCollisionShapes } from "../../scene/physics/debug-shapes";
import { box, make, playground, rectangle, v2, v3 } from "./playground.test-support";

const { Area2D, CircleShape2D, RigidBody2D, RigidBody3D, SphereShape3D, StaticBody2D, StaticBody3D } = scene;

test("a ball bounces by its material, reports its contacts, and falls asleep", async () => {
  const { add, run } = await playground({ "physics/2d/default_linear_damp": 0 });
  const floor = add(StaticBody2D, rectangle(500, 20), { position: v2(0, 510) });
  const physicsMaterialOverride = make(scene.PhysicsMaterial, { bounce: 0.4 });
  const ball = add(RigidBody2D, new CircleShape2D(), {
    physicsMaterialOverride,
    contactMonitor: true,
    maxContactsReported: 1,
  });
  let [rebound, touches] = [0, 0];
  ball.bodyEntered.connect(() => touches++);
  run(500, () => (rebound = Math.max(rebound, -ball.linearVelocity.y)));
  expect(rebound / 980).toBeCloseTo(0.4, 1);
  expect([touches > 1, ball.sleeping, Math.round(ball.position.y)]).toEqual([true, true, 490]);
  floor.free();
  expect(ball.getCollidingBodies()).toEqual([]);
  run(30);
  expect(ball.position.y).toBeGreaterThan(550);
});

test("impulses and forces go by mass, and locks and freezing hold", async () => {
  const { add, run } = await playground();
  const values = { mass: 2, gravityScale: 0, linearDampMode: 1, axisLockLinearZ: true };
  const crate = add(RigidBody3D, box(1, 1, 1), values);
  crate.applyImpulse(v3(4, 0, 0), v3(0, 0.5, 0));
  expect([crate.linearVelocity.x, Math.round(crate.angularVelocity.z)]).toEqual([2, -6]);
  run(60, () => crate.applyCentralForce(v3(0, 6, 6)));
  run(10);
  expect(crate.linearVelocity.distanceTo(v3(2, 3, 0))).toBeLessThan(0.01);
  crate.freeze = true;
  const { position } = crate;
  run(5);
  expect(crate.position).toEqual(position);
  expect(() => (crate.mass = 0)).toThrow("more than 0");
});

test("a rigid body is stopped by what its own mask has, and by a one-way shape from above", async () => {
  const { add, run } = await playground();
  const floor = add(StaticBody2D, rectangle(500, 10), { collisionLayer: 2, collisionMask: 1 });
  floor.getChild<scene.CollisionShape2D>(0).oneWayCollision = true;
  const balls = [
    { collisionMask: 2, position: v2(-50, -100) },
    { collisionMask: 2, position: v2(50, 50), linearVelocity: v2(0, -500) },
    { collisionMask: 1, position: v2(0, -100) },
  ].map((values) => add(RigidBody2D, new CircleShape2D(), values));
  run(120);
  expect(balls.map(({ position }) => Math.min(Math.round(position.y), 500))).toEqual([-15, -15, 500]);
});

test("an area hears a fast body come and go, and handlers may free and disable", async () => {
  const { add, run, errors } = await playground();
  const area = add(Area2D, rectangle(100, 20), { position: v2(0, 500) });
  const coin = add(Area2D, new CircleShape2D(), { position: v2(0, 500) });
  const ball = add(RigidBody2D, new CircleShape2D(), { name: "Ball" });
  const heard: string[] = [];
  for (const name of ["body_entered", "body_exited", "area_entered", "area_exited"])
    area.connect(name, () => heard.push(name));
  coin.bodyEntered.connect(() => coin.free());
  area.bodyExited.connect(() => (ball.processMode = RigidBody2D.PROCESS_MODE_DISABLED));
  run(120);
  expect([heard, errors]).toEqual([["area_entered", "body_entered", "area_exited", "body_exited"], []]);
  expect(ball.position.y).toBeLessThan(560);
});

test("rays see bodies as they are now: moved, scaled, resized, disabled or falling", async () => {
  const { add, run, tree } = await playground();
  const shape = box(2, 2, 2);
  const block = add(StaticBody3D, shape);
  const top = (x = 0) =>
    block
      .getWorld3D()
      .directSpaceState.intersectRay(scene.PhysicsRayQueryParameters3D.create(v3(x, 10, 0), v3(x, -10, 0)))
      .get("position")
      ?.y.toFixed(1);
  expect(top()).toBe("1.0");
  block.position = v3(5, 1, 0);
  expect([top(), top(5)]).toEqual([undefined, "2.0"]);
  block.scale = v3(2, 2, 2);
  shape.size = v3(2, 3, 2);
  const ray = make(scene.RayCast3D, { position: v3(5, 4.5, 0) });
  tree.root.addChild(ray);
  run(1);
  expect([top(5), ray.getCollider() === block, Math.round(ray.getCollisionNormal().y)]).toEqual([
    "4.0",
    true,
    1,
  ]);
  block.getChild<scene.CollisionShape3D>(0).disabled = true;
  expect(top(5)).toBeUndefined();
  const bullet = add(RigidBody3D, new SphereShape3D(), { linearVelocity: v3(200, 0, 0) });
  run(3);
  expect(top(bullet.position.x)).toBe((bullet.position.y + 0.5).toFixed(1));
});

test("a ray meets triangles from the back only with backfaceCollision", async () => {
  const { add, tree } = await playground();
  const shape = make(scene.ConcavePolygonShape3D, { data: new scene.BoxMesh().getFaces() });
  add(StaticBody3D, shape);
  const ray = make(scene.RayCast3D, { position: v3(0.1, 0, 0.2) });
  tree.root.addChild(ray);
  const hits = [false, true].map((backs) => {
    shape.backfaceCollision = backs;
    ray.forceRaycastUpdate();
    return ray.isColliding();
  });
  expect(hits).toEqual([false, true]);
  shape.backfaceCollision = false;
  ray.position = v3(0.1, 1, 0.2);
  ray.forceRaycastUpdate();
  expect(ray.getCollisionPoint().y).toBeCloseTo(0.5);
});

test("with no back end, a query says why it cannot be answered", () => {
  const hero = new scene.CharacterBody2D();
  expect(() => hero.getGravity()).toThrow("outside a tree");
  new SceneTree().root.addChild(hero);
  expect(() => hero.moveAndSlide()).toThrow("only in a game");
});

test("shapes are shown, even hidden ones, without giving bodies more children", async () => {
  const { add, run, tree, errors } = await playground();
  const flat = add(StaticBody2D, rectangle(10, 10), { visible: false });
  const stop = showCollisionShapes(tree);
  const overlay = tree.root.getNode<scene.Node2D>("CollisionShapes");
  const solid = add(StaticBody3D, box(1, 1, 1), { visible: false });
  run(1);
  expect(overlay.getChild<scene.MeshInstance3D>(0).visible).toBe(true);
  expect([flat, solid, overlay].map((node) => node.getChildCount())).toEqual([1, 1, 1]);
  expect([drawingOf(overlay).length, errors]).toEqual([1, []]);
  stop();
  expect(tree.root.getChildCount()).toBe(2);
});
