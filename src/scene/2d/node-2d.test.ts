import { expect, test } from "vitest";
import { Node } from "../../core/node";
import { storedValues } from "../../core/property-access";
import { Vector2 } from "../../variant";
import { CanvasLayer, Node2D } from ".";

const node2D = (values: Partial<Node2D>) => Object.assign(new Node2D(), values);
const expectNear = (actual: Vector2, x: number, y: number) =>
  expect(actual.distanceTo(new Vector2(x, y))).toBeLessThan(1e-6);

test("a child follows its parent, unless it is top level or a plain node is between them", () => {
  const parent = node2D({ position: new Vector2(10, 0), rotationDegrees: 90, scale: new Vector2(2, 2) });
  const child = node2D({ position: new Vector2(1, 0) });
  parent.addChild(child);
  expectNear(child.globalPosition, 10, 2);
  expectNear(child.toLocal(child.toGlobal(new Vector2(3, 4))), 3, 4);
  child.topLevel = true;
  expectNear(child.globalPosition, 1, 0);
  child.topLevel = false;
  parent.addChild(new Node());
  child.reparent(parent.getChild(1), false);
  expectNear(child.globalPosition, 1, 0);
});

test("reparenting keeps the global transform and writes only what differs", () => {
  const parent = node2D({ position: new Vector2(5, 5) });
  const child = node2D({ scale: new Vector2(-1, 1) });
  child.reparent(parent);
  expect(Object.fromEntries(storedValues(child))).toEqual({
    position: new Vector2(-5, -5),
    scale: new Vector2(-1, 1),
  });
});

test("lookAt turns the X axis towards a point", () => {
  const node = node2D({ position: new Vector2(1, 1), scale: new Vector2(3, 1) });
  node.lookAt(new Vector2(2, 2));
  expect(node.rotationDegrees).toBeCloseTo(45);
});

test("a layer moves and hides its items without changing their global transform", () => {
  const layer = Object.assign(new CanvasLayer(), { offset: new Vector2(7, 0) });
  const item = new Node2D();
  layer.addChild(item);
  expectNear(item.globalPosition, 0, 0);
  expectNear(item.getGlobalTransformWithCanvas().origin, 7, 0);
  let hidden = 0;
  item.hidden.connect(() => hidden++);
  layer.hide();
  expect([hidden, item.isVisibleInTree()]).toEqual([1, false]);
});
