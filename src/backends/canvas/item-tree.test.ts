import { expect, onTestFinished, test, vi } from "vitest";
import { Node } from "../../core/node";
import { CanvasLayer, ColorRect, Node2D, Node3D, Polygon2D, SubViewport } from "../../scene";
import { Rect2, Vector2 } from "../../variant";
import { Composition } from "./composition";
import { ItemTree } from "./item-tree";
import { Pictures } from "./pictures";

function add<Kind extends Node>(parent: Node, node: Kind, name: string, values: Partial<Kind> = {}): Kind {
  parent.addChild(Object.assign(node, { name }, values));
  return node;
}

function canvas() {
  const [viewport, changed] = [new SubViewport(), vi.fn()];
  const items = new ItemTree(viewport, changed);
  onTestFinished(() => items.dispose());
  const order = () =>
    items
      .inOrder()
      .map(({ node }) => node.name)
      .join("");
  return { viewport, items, changed, order };
}

test("items are ordered by layer, then z-index, then the tree", () => {
  const { viewport, order } = canvas();
  const layer = add(viewport, new CanvasLayer(), "Layer");
  add(layer, new Node2D(), "H", { zIndex: -9 });
  const a = add(viewport, new Node2D(), "A", { zIndex: 1 });
  const b = add(a, new Node2D(), "B");
  add(a, new Node2D(), "C", { showBehindParent: true });
  add(viewport, new Node2D(), "D");
  expect(order()).toBe("DCABH");
  b.zAsRelative = false;
  layer.layer = -1;
  expect(order()).toBe("HBDCA");
  b.reparent(layer);
  a.hide();
  expect(order()).toBe("HBD");
  layer.free();
  expect(order()).toBe("D");
});

test("a y-sorted branch is sorted with its parent, and a plain one moves as one", () => {
  const { viewport, order } = canvas();
  const at = (y: number) => ({ position: new Vector2(0, y) });
  const top = add(viewport, new Node2D(), "T", { ySortEnabled: true });
  const group = add(top, new Node2D(), "G", at(10));
  add(group, new Node2D(), "A", at(20));
  add(top, new Node2D(), "B", at(20));
  expect(order()).toBe("TGAB");
  group.ySortEnabled = true;
  expect(order()).toBe("TGBA");
});

test("a 3D edit asks for no drawing", () => {
  const { viewport, order, changed } = canvas();
  order();
  add(add(viewport, new Node(), "Plain"), new Node3D(), "Box").visible = false;
  expect(changed).not.toHaveBeenCalled();
});

test("a second run starts only where a shape is drawn over a control", () => {
  const { viewport, items } = canvas();
  const polygon = [Vector2.ZERO, new Vector2(10, 0), new Vector2(0, 10)];
  add(viewport, new Polygon2D(), "Under", { polygon });
  add(viewport, new ColorRect(), "Panel", { size: new Vector2(50, 50) });
  const over = add(viewport, new Polygon2D(), "Over", { polygon, position: new Vector2(200, 0) });
  const composition = new Composition(new Pictures(() => {}));
  const stack = () => {
    const pixels = new Vector2(512, 512);
    composition.compose(
      items.inOrder(),
      { area: new Rect2(Vector2.ZERO, pixels), pixels },
      { filter: 2, repeat: 1 },
    );
    return composition.stack.map((it) => (typeof it === "number" ? it : it.node.name));
  };
  expect(stack()).toEqual([0, "Panel"]);
  expect(composition.batches.runs[0]).toHaveLength(1);
  over.position = Vector2.ZERO;
  expect(stack()).toEqual([0, "Panel", 1]);
});
