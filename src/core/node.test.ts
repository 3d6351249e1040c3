import { describe, expect, it, onTestFinished } from "vitest";
import { onChange } from "./changes";
import { createForFile } from "./class-db";
import { flushDeferred } from "./deferred";
import { isInstanceValid } from "./godot-object";
import { camelCase, labelOf, snakeCase } from "./names";
import { Node } from "./node";
import { PROCESSING } from "./node-lifecycle";
import { acquireAs, faults, Owner } from "./owner";
import { Resource } from "./resource";
import { SceneTree } from "./scene-tree";

function named(name, ...children) {
  const node = new Node();
  node.name = name;
  for (const child of children) node.addChild(child);
  return node;
}

function loud(log, name, ...children) {
  const node = named(name, ...children);
  for (const call of ["_enterTree", "_ready", "_exitTree", "_process"])
    node[call] = () => log.push(`${name}${call}`);
  return node;
}

describe("callbacks", () => {
  it("enter from the top, get ready from the bottom, and leave last child first", () => {
    const log = [];
    const tree = new SceneTree();
    const top = loud(log, "A", loud(log, "B", loud(log, "C")), loud(log, "D"));
    tree.root.addChild(top);
    tree[PROCESSING].step(0.01);
    tree.root.removeChild(top);
    expect(log.join(" ")).toBe(
      "A_enterTree B_enterTree C_enterTree D_enterTree C_ready B_ready D_ready A_ready " +
        "A_process B_process C_process D_process D_exitTree C_exitTree B_exitTree A_exitTree",
    );
    expect(tree[PROCESSING].isBusy).toBe(false);
  });

  it("ready a node once, unless it asks again", () => {
    const log = [];
    const { root } = new SceneTree();
    const node = loud(log, "A");
    for (const again of [false, true, false]) {
      root.addChild(node);
      root.removeChild(node);
      if (again) node.requestReady();
    }
    expect(log.filter((call) => call === "A_ready")).toHaveLength(2);
  });

  it("ready a child that was added while its parent entered, before the parent", () => {
    const log = [];
    const parent = loud(log, "A");
    parent._enterTree = () => parent.addChild(loud(log, "B"));
    new SceneTree().root.addChild(parent);
    expect(log).toEqual(["B_enterTree", "B_ready", "A_ready"]);
  });

  it("send a notification to each level of a script, base first", () => {
    const log = [];
    class Base extends Node {
      _notification(what) {
        log.push(`base ${what}`);
      }
    }
    class Derived extends Base {
      _notification(what) {
        log.push(`derived ${what}`);
      }
    }
    new Derived().notification(99);
    expect(log).toEqual(["base 99", "derived 99"]);
  });
});

describe("the tree", () => {
  it("numbers a name that a sibling has", () => {
    const parent = named("P", ...["Box", "Box", "Box", "Lamp09", "Lamp09", "a/b"].map((name) => named(name)));
    expect(parent.getChildren().map(({ name }) => name)).toEqual([
      "Box",
      "Box2",
      "Box3",
      "Lamp09",
      "Lamp10",
      "a_b",
    ]);
  });

  it("resolves relative, absolute and unique paths", () => {
    const [knob, lamp] = [named("Knob"), named("Lamp")];
    const level = named("Level", named("Door", knob), lamp);
    new SceneTree().root.addChild(level);
    knob.owner = lamp.owner = level;
    knob.uniqueNameInOwner = true;
    expect(lamp.getPathTo(knob)).toBe("../Door/Knob");
    expect(knob.getPath()).toBe("/root/Level/Door/Knob");
    for (const path of ["../Door/Knob", "/root/Level/Door/Knob", "%Knob"])
      expect(lamp.getNode(path)).toBe(knob);
    expect(() => lamp.getNode("Nope")).toThrow('no node at "Nope"');
  });

  it("drops an owner on removal, and keeps it on reparenting", () => {
    const [a, b] = [named("A"), named("B")];
    const root = named("Root", a, b);
    a.owner = b.owner = root;
    a.reparent(b);
    expect(a.owner).toBe(root);
    root.removeChild(b);
    expect([a.owner, b.owner]).toEqual([null, null]);
  });

  it("duplicates a branch with its groups, metadata and saved connections", () => {
    const child = named("Child");
    const root = named("Root", child);
    child.owner = root;
    child.addToGroup("foes", true);
    child.setMeta("loot", [1, root]);
    child.connect("renamed", root, "queue_free", Node.CONNECT_PERSIST);
    const copy = root.duplicate();
    const twin = copy.getNode("Child");
    expect(twin.owner).toBe(copy);
    expect(twin.getMeta("loot")[1]).toBe(copy);
    expect(twin.isInGroup("foes") && twin.isConnected("renamed", copy, "queueFree")).toBe(true);
  });

  it("frees a queued branch after the running code", () => {
    const leaf = named("Leaf");
    const root = named("Root", named("Branch", leaf));
    root.getChild(0).queueFree();
    expect(root.getChildCount()).toBe(1);
    flushDeferred();
    expect([root.getChildCount(), isInstanceValid(leaf)]).toEqual([0, false]);
  });
});

describe("properties", () => {
  it("announce the outermost write as the cause, and the rest as derived", () => {
    const heard = [];
    const [resource, node] = [new Resource(), new Node()];
    resource.changed.connect(() => (node.processPriority = 2.7));
    onTestFinished(onChange((change, derived) => heard.push([change.name, change.after, derived])));
    resource.set("resource_name", "Oak");
    expect(heard).toEqual([
      ["process_priority", 2, true],
      ["resource_name", "Oak", false],
    ]);
  });

  it("refuse a value of the wrong type by name", () => {
    expect(() => new Node().set("processPriority", "high")).toThrow(/"process_priority".*int, not String/);
  });

  it("are kept on a placeholder, which knows its real ancestors", () => {
    const node = createForFile("HTTPRequest", "Node");
    node.set("timeout", 4);
    expect([node.getClass(), node.isClass("Node"), node.get("timeout")]).toEqual(["HTTPRequest", true, 4]);
    expect(node.getPropertyList().find(({ name }) => name === "timeout").kept).toBe(true);
  });

  it("are spelled by one rule", () => {
    expect(["maxHP", "pos2", "getNode3D", "uv1Scale"].map(snakeCase)).toEqual([
      "max_hp",
      "pos2",
      "get_node_3d",
      "uv1_scale",
    ]);
    expect(camelCase("_forward_3d_gui_input")).toBe("_forward3DGuiInput");
    expect(labelOf("uv1_scale")).toBe("UV1 Scale");
  });
});

describe("signals", () => {
  it("reach every receiver although one throws", () => {
    const heard = [];
    onTestFinished(faults.add((error) => heard.push(error.message)));
    const resource = new Resource();
    resource.changed.connect(() => {
      throw new Error("first");
    });
    resource.changed.connect(() => heard.push("second"), Resource.CONNECT_ONE_SHOT);
    resource.emitChanged();
    resource.emitChanged();
    expect(heard).toEqual(["first", "second", "first"]);
  });

  it("disconnect when their owner goes, also if they come late", () => {
    let calls = 0;
    const [resource, owner] = [new Resource(), new Owner("test")];
    acquireAs(owner, () => resource.changed.connect(() => calls++));
    resource.emitChanged();
    owner.dispose();
    acquireAs(owner, () => resource.changed.connect(() => calls++));
    resource.emitChanged();
    expect(calls).toBe(1);
  });
});

it("a path that leads nowhere says what is there instead", () => {
  const [root, door, knob] = ["Root", "Door", "Knob"].map((name) => Object.assign(new Node(), { name }));
  root.addChild(door);
  door.addChild(knob);
  expect(() => root.getNode("Door/Nob/Pin")).toThrow('seen from "Root". "Door" has "Knob".');
  expect(() => knob.getNode("Pin")).toThrow('"Knob" has no children.');
  expect(() => root.getNode("%Knob")).toThrow("No node of its scene has that unique name.");
  expect(() => root.getNode("../Other")).toThrow(/seen from "Root"\.$/);
});
