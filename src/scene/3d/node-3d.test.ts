import { expect, test } from "vitest";
import { Node } from "../../core/node";
import { storedValues } from "../../core/property-access";
import { SceneTree } from "../../core/scene-tree";
import { Vector3 } from "../../variant";
import { Node3D } from "./node-3d";

function chain(count: number): Node3D[] {
  const nodes = Array.from({ length: count }, () => new Node3D());
  nodes.forEach((node, at) => nodes[at - 1]?.addChild(node));
  return nodes;
}

function expectNear(actual: Vector3, x: number, y: number, z: number): void {
  expect(actual.toArray()).toEqual([x, y, z].map((part) => expect.closeTo(part)));
}

test("rotation and scale read back as written, also once their transform is restored", () => {
  const node = new Node3D();
  node.rotationDegrees = new Vector3(120, 370, 0);
  node.scale = new Vector3(-1, 0, 3);
  node.position = Vector3.ONE;
  const kept = node.transform;
  node.setIdentity();
  expectNear(node.rotation, 0, 0, 0);
  node.transform = kept;
  expectNear(node.rotationDegrees, 120, 370, 0);
  expectNear(node.scale, -1, 0, 3);
  expect([...storedValues(node).keys()]).toEqual(["transform"]);
});

test("the global transform follows every ancestor and every change of parent", () => {
  const [top, middle, leaf] = chain(3);
  leaf.position = Vector3.RIGHT;
  expectNear(leaf.globalPosition, 1, 0, 0);
  top.rotateY(Math.PI / 2);
  expectNear(leaf.globalPosition, 0, 0, -1);
  top.removeChild(middle);
  expectNear(leaf.globalPosition, 1, 0, 0);
});

test("a plain node between two 3D nodes breaks the chain", () => {
  const [top, plain, leaf] = [new Node3D(), new Node(), new Node3D()];
  top.addChild(plain);
  plain.addChild(leaf);
  top.position = Vector3.ONE;
  top.hide();
  expectNear(leaf.globalPosition, 0, 0, 0);
  expect(leaf.isVisibleInTree()).toBe(true);
});

test("reparenting and going top level leave a node where it is", () => {
  const [top, middle, leaf] = chain(3);
  new SceneTree().root.addChild(top);
  top.scale = new Vector3(2, 2, 2);
  middle.position = Vector3.UP;
  leaf.reparent(top);
  expectNear(leaf.globalPosition, 0, 2, 0);
  leaf.topLevel = true;
  top.position = Vector3.ONE;
  expectNear(leaf.globalPosition, 0, 2, 0);
});

test("lookAt points -Z at the target under a turned parent, and keeps the scale", () => {
  const [top, leaf] = chain(2);
  top.rotateX(1);
  leaf.scale = new Vector3(2, 2, 2);
  leaf.lookAt(new Vector3(5, 0, 0));
  expectNear(leaf.toGlobal(Vector3.FORWARD), 2, 0, 0);
});

test("a position that is no vector is refused by name", () => {
  expect(() => new Node3D().set("position", 3)).toThrow('"position" takes a value of type Vector3');
});
