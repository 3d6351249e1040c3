import { onTestFinished } from "vitest";
import { Engine } from "../../core/engine";
import { logged } from "../../core/log";
import type { Node } from "../../core/node";
import { PROCESSING } from "../../core/node-lifecycle";
import { SceneTree } from "../../core/scene-tree";
import * as scene from "../../scene";
import { Vector2, Vector3 } from "../../variant";
import { startPhysics as start2D } from "./start-physics-2d";
import { startPhysics as start3D } from "./start-physics-3d";

export const v2 = (x: number, y: number) => new Vector2(x, y);
export const v3 = (x: number, y: number, z: number) => new Vector3(x, y, z);

export function make<Kind extends object>(Class: new () => Kind, values: Partial<Kind> = {}): Kind {
  return Object.assign(new Class(), values);
}

export const rectangle = (x: number, y: number) => make(scene.RectangleShape2D, { size: v2(x, y) });
export const box = (x: number, y: number, z: number) => make(scene.BoxShape3D, { size: v3(x, y, z) });

/** A tree in which both kinds of physics run, until the test ends. */
export async function playground(settings: Record<string, unknown> = {}) {
  const tree = new SceneTree(new scene.SubViewport());
  const errors: string[] = [];
  const stops = [
    await start2D(tree, new Map(Object.entries(settings))),
    await start3D(tree, new Map(Object.entries(settings))),
    logged.add(({ text }) => errors.push(text)),
  ];
  onTestFinished(() => {
    for (const stop of stops) stop();
    Engine.physicsTicksPerSecond = 60;
  });
  return {
    tree,
    errors,
    /** Adds a body or an area with one shape. */
    add<Kind extends Node>(
      Class: new () => Kind,
      shape: scene.Shape2D | scene.Shape3D,
      values: Partial<Kind> = {},
    ) {
      const body = make(Class, values);
      body.addChild(
        shape instanceof scene.Shape2D
          ? make(scene.CollisionShape2D, { shape })
          : make(scene.CollisionShape3D, { shape }),
      );
      tree.root.addChild(body);
      return body;
    },
    /** Runs physics steps, each with an action where `_physicsProcess` would be. */
    run(steps: number, action: (step: number) => void = () => {}) {
      let [step, isDue] = [0, false];
      tree[PROCESSING].addTicker({
        tick(_delta, isPhysics) {
          if (isPhysics && isDue) action(step);
          return step < steps;
        },
      });
      for (isDue = true; step < steps; step++) tree[PROCESSING].step(1 / Engine.physicsTicksPerSecond);
      isDue = false;
    },
  };
}

/** One step of a platform game's character: gravity while in the air, and a level velocity. */
export function walk(body: scene.CharacterBody2D | scene.CharacterBody3D, x: number, z = 0): void {
  const fall = body.isOnFloor() ? 0 : body.getGravity().y * body.getPhysicsProcessDeltaTime();
  body.velocity =
    body instanceof scene.CharacterBody2D ? v2(x, body.velocity.y + fall) : v3(x, body.velocity.y + fall, z);
  body.moveAndSlide();
}
