import { describe, expect, test } from "vitest";
import * as scene from "../../scene";
import { degToRad } from "../../variant";
import { box, make, playground, rectangle, v2, v3, walk } from "./playground.test-support";

const { CharacterBody2D, CharacterBody3D, StaticBody2D, StaticBody3D } = scene;

const SHAPES_3D = {
  box: () => box(1, 2, 1),
  capsule: () => new scene.CapsuleShape3D(),
  cylinder: () => new scene.CylinderShape3D(),
  sphere: () => make(scene.SphereShape3D, { radius: 1 }),
};
const SHAPES_2D = {
  rectangle: () => rectangle(20, 30),
  capsule: () => new scene.CapsuleShape2D(),
  circle: () => make(scene.CircleShape2D, { radius: 15 }),
};

describe.each(Object.entries(SHAPES_3D))("a 3D %s", (_name, shape) => {
  test.each(["tiles", "slab", "triangles", "boundary"])("walks and jumps evenly on %s", async (ground) => {
    const { add, run } = await playground();
    const faces = make(scene.PlaneMesh, {
      size: v2(80, 80),
      subdivideWidth: 20,
      subdivideDepth: 20,
    }).getFaces();
    if (ground === "slab") add(StaticBody3D, box(200, 1, 200), { position: v3(0, -0.5, 0) });
    else if (ground === "boundary") add(StaticBody3D, new scene.WorldBoundaryShape3D());
    else if (ground === "triangles") add(StaticBody3D, make(scene.ConcavePolygonShape3D, { data: faces }));
    else
      for (let x = 0; x < 16; x++)
        for (let z = 0; z < 10; z++) add(StaticBody3D, box(2, 1, 2), { position: v3(x * 2, -0.5, z * 2) });
    const hero = add(CharacterBody3D, shape(), { position: v3(1, 2, 1) });
    run(60, () => walk(hero, 0));
    let airborne = 0;
    run(300, (step) => {
      if (step % 100 === 20) hero.velocity = hero.velocity.withY(4.5);
      hero.rotateY(0.02);
      walk(hero, 5, 2.7);
      expect(
        hero
          .getRealVelocity()
          .withY(0)
          .distanceTo(v3(5, 0, 2.7)),
        `step ${step}`,
      ).toBeLessThan(0.02);
      expect(hero.isOnWall()).toBe(false);
      if (!hero.isOnFloor()) airborne++;
      else expect(Math.abs(hero.position.y - 1.004), `step ${step}`).toBeLessThan(0.003);
    });
    expect(airborne / 3).toBeCloseTo(56, -0.5);
  });

  test("slides along a wall of several boxes, and stops in a corner", async () => {
    const { add, run } = await playground();
    add(StaticBody3D, box(100, 1, 100), { position: v3(0, -0.5, 0) });
    for (let x = 0; x < 8; x++) add(StaticBody3D, box(2, 4, 2), { position: v3(x * 2, 2, 3) });
    add(StaticBody3D, box(2, 4, 20), { position: v3(14, 2, 0) });
    const hero = add(CharacterBody3D, shape(), { position: v3(0, 1, 0) });
    run(40, () => walk(hero, 0, 4));
    run(120, () => {
      walk(hero, 5, 3);
      expect([hero.isOnFloor(), hero.isOnWall()]).toEqual([true, true]);
      expect(hero.getRealVelocity().distanceTo(v3(5, 0, 0))).toBeLessThan(0.08);
    });
    run(60, () => walk(hero, 5, 3));
    expect(hero.getRealVelocity().length()).toBeLessThan(0.01);
    expect(hero.isOnFloor()).toBe(true);
  });

  test.each([
    [30, true],
    [60, false],
  ])("meets a slope of %i°", async (degrees, climbs) => {
    const { add, run } = await playground();
    add(StaticBody3D, box(100, 1, 100), { position: v3(0, -0.5, 0) });
    add(StaticBody3D, box(40, 1, 10), { position: v3(4, 0, 0), rotationDegrees: v3(0, 0, degrees) });
    const hero = add(CharacterBody3D, shape(), { position: v3(0, 1, 0) });
    const stays = (x: number) => () => {
      walk(hero, x);
      expect(hero.isOnFloor()).toBe(true);
    };
    run(5, () => walk(hero, 0));
    run(100, stays(5));
    const top = hero.position;
    expect(top.y > 1.01).toBe(climbs);
    run(60, stays(0));
    expect(hero.position.distanceTo(top)).toBeLessThan(0.002);
    run(120, stays(-5));
    expect(hero.position.y).toBeCloseTo(1.004, 2);
  });
});

describe.each(Object.entries(SHAPES_2D))("a 2D %s", (_name, shape) => {
  test.each([
    [0, 32],
    [8000, 32],
    [0, 5000],
  ])("walks and jumps evenly from x = %i over boxes %i wide", async (start, width) => {
    const { add, run } = await playground();
    for (let x = 0; x < 1700; x += width)
      add(StaticBody2D, rectangle(width, 32), { position: v2(start + x, 616) });
    const hero = add(CharacterBody2D, shape(), { position: v2(start, 500) });
    run(60, () => walk(hero, 0));
    let airborne = 0;
    run(300, (step) => {
      if (step % 100 === 20) hero.velocity = hero.velocity.withY(-400);
      walk(hero, 300);
      expect(hero.getRealVelocity().x, `step ${step}`).toBeCloseTo(300, 0);
      expect(hero.isOnWall()).toBe(false);
      if (!hero.isOnFloor()) airborne++;
      else expect(Math.abs(hero.position.y - 584.92), `step ${step}`).toBeLessThan(0.1);
    });
    expect(airborne / 3).toBeCloseTo(50, -0.5);
  });

  test("jumps up a wall of boxes, and is stopped by the ceiling", async () => {
    const { add, run } = await playground();
    add(StaticBody2D, new scene.WorldBoundaryShape2D());
    for (let y = 0; y < 8; y++) add(StaticBody2D, rectangle(16, 16), { position: v2(40, -8 - y * 16) });
    const roof = add(StaticBody2D, rectangle(200, 20), { position: v2(0, -100) });
    const hero = add(CharacterBody2D, shape(), { position: v2(0, -15) });
    run(20, () => walk(hero, 200));
    expect([hero.isOnFloor(), hero.getWallNormal().round().x, hero.velocity.length() < 0.1]).toEqual([
      true,
      -1,
      true,
    ]);
    hero.velocity = v2(0, -400);
    const met = new Set<unknown>();
    run(50, () => {
      walk(hero, 200);
      for (let at = 0; at < hero.getSlideCollisionCount(); at++)
        met.add(hero.getSlideCollision(at).getCollider());
      if (hero.isOnCeiling()) expect(hero.velocity.y).toBeCloseTo(0, 0);
    });
    expect([met.has(roof), hero.isOnFloor()]).toEqual([true, true]);
  });

  test("jumps through a one-way platform, and lands on it", async () => {
    const { add, run } = await playground();
    add(StaticBody2D, new scene.WorldBoundaryShape2D());
    const platform = add(StaticBody2D, rectangle(200, 10), { position: v2(0, -55) });
    platform.getChild<scene.CollisionShape2D>(0).oneWayCollision = true;
    const hero = add(CharacterBody2D, shape(), { position: v2(0, -16), velocity: v2(0, -300) });
    run(60, () => walk(hero, 0));
    expect(hero.position.y).toBeCloseTo(-15, 0);
    hero.velocity = v2(0, -400);
    run(60, () => walk(hero, 0));
    expect([Math.round(hero.position.y), hero.isOnFloor()]).toEqual([-75, true]);
  });
});

test.each([v2(120, 0), v2(60, -200), v2(0, 200)])(
  "a platform that moves at %s carries its rider",
  async (speed) => {
    const { add, run } = await playground();
    const platform = add(scene.AnimatableBody2D, rectangle(100, 20));
    const hero = add(CharacterBody2D, rectangle(20, 20), { position: v2(0, -21) });
    run(10, () => walk(hero, 0));
    run(60, () => {
      platform.translate(speed.div(60));
      walk(hero, 0);
      expect(hero.isOnFloor()).toBe(true);
      expect(hero.position.distanceTo(platform.position.add(v2(0, -20)))).toBeLessThan(0.2);
    });
    expect(hero.getPlatformVelocity().distanceTo(speed)).toBeLessThan(0.1);
  },
);

test("with a constant speed, a slope is climbed as fast as level ground is crossed", async () => {
  const { add, run } = await playground();
  add(StaticBody2D, rectangle(2000, 20), { rotation: degToRad(-30) });
  const hero = add(CharacterBody2D, new scene.CircleShape2D(), {
    position: v2(0, -30),
    floorConstantSpeed: true,
  });
  run(30, () => walk(hero, 0));
  for (const speed of [200, -200]) {
    run(10, () => walk(hero, speed));
    expect(hero.getRealVelocity().length()).toBeCloseTo(200, -0.5);
    expect(hero.getFloorAngle()).toBeCloseTo(degToRad(30));
  }
});

test("a floating body has only walls, and slides along them", async () => {
  const { add, run } = await playground();
  add(StaticBody2D, new scene.WorldBoundaryShape2D());
  const values = { position: v2(0, -20), motionMode: 1, velocity: v2(100, 100) };
  const hero = add(CharacterBody2D, new scene.CircleShape2D(), values);
  run(60, () => hero.moveAndSlide());
  expect([hero.isOnWallOnly(), Math.round(hero.position.y), hero.position.x > 100]).toEqual([
    true,
    -10,
    true,
  ]);
});

test("moveAndCollide stops at what its mask has, even before the first step", async () => {
  const { add } = await playground();
  const wall = add(StaticBody3D, box(1, 10, 10), { position: v3(5, 0, 0), collisionMask: 0 });
  const hero = add(CharacterBody3D, new scene.SphereShape3D());
  const motion = v3(10, 0, 0);
  hero.addCollisionExceptionWith(wall);
  expect(hero.testMove(hero.globalTransform, motion)).toBe(false);
  hero.removeCollisionExceptionWith(wall);
  wall.collisionLayer = 2 ** 31;
  expect(hero.moveAndCollide(motion, true)).toBeNull();
  hero.setCollisionMaskValue(32, true);
  const hit = hero.moveAndCollide(motion)!;
  expect(hit.getCollider()).toBe(wall);
  const facts = [hero.position, hit.getNormal(), hit.getPosition(), hit.getRemainder()];
  expect(facts.map(({ x }) => +x.toFixed(2))).toEqual([4, -1, 4.5, 6]);
  expect(() => hero.moveAndCollide(v3(NaN, 0, 0))).toThrow("cannot move by");
});
