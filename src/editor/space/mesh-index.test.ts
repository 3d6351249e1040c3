import { expect, test } from "vitest";
import type { Node } from "../../core/node";
import { BoxMesh, type Mesh, MeshInstance3D, Node3D, PlaneMesh, TorusMesh } from "../../scene";
import { Vector3 } from "../../variant";
import { EditorInterface } from "../api";
import { openEditor } from "../open-editor.test-support";

async function open() {
  const { editor } = await openEditor({});
  const root = new Node3D();
  editor.scenes.create(root);
  const add = (mesh: Mesh, x: number, parent: Node = root) => {
    const node = Object.assign(new MeshInstance3D(), {
      mesh,
      name: `At${x}`,
      position: new Vector3(x, 0, 0),
    });
    parent.addChild(node);
    return node;
  };
  return { editor, root, add };
}

const below = (x: number, options = {}) =>
  EditorInterface.castRay3D(new Vector3(x, 10, 0), Vector3.DOWN, options);

test("a ray meets triangles, not the box around them, and only the faces that are drawn", async () => {
  const { add } = await open();
  const [ring, floor] = [add(new TorusMesh(), 0), add(new PlaneMesh(), 5)];
  expect([0, 0.75, 5].map((x) => below(x)?.node)).toEqual([undefined, ring, floor]);
  expect(EditorInterface.castRay3D(new Vector3(5, -1, 0), Vector3.UP)).toBeNull();
});

test("the place and the normal are the world's, under an uneven and mirrored scale", async () => {
  const { root, add } = await open();
  root.scale = new Vector3(-2, 1, 1);
  add(new PlaneMesh(), 0).rotateZ(Math.PI / 4);
  const { position, normal, distance } = below(-1)!;
  expect(position.distanceTo(new Vector3(-1, 0.5, 0))).toBeCloseTo(0);
  expect(normal.distanceTo(new Vector3(1, 2, 0).normalized())).toBeCloseTo(0);
  expect(distance).toBeCloseTo(9.5);
});

test("it follows moves, hiding, removal, a mesh's new shape and the tab, however many nodes there are", async () => {
  const { editor, root, add } = await open();
  const mesh = new BoxMesh();
  const nodes = Array.from({ length: 500 }, (_, at) => add(mesh, at * 4));
  expect(below(400)?.node).toBe(nodes[100]);
  nodes[100].position = new Vector3(-8, 0, 0);
  nodes[101].hide();
  nodes[102].free();
  expect([-8, 400, 404, 408, 412].map((x) => below(x)?.node)).toEqual([
    nodes[100],
    undefined,
    undefined,
    undefined,
    nodes[103],
  ]);
  mesh.size = new Vector3(3, 1, 1);
  root.position = new Vector3(0, 2, 0);
  expect(below(413.2)?.position.y).toBeCloseTo(2.5);
  editor.scenes.create(new Node3D());
  expect(below(412)).toBeNull();
});

test("a ray passes through excluded branches, and ends at its limit", async () => {
  const { add } = await open();
  const floor = add(new PlaneMesh(), 0);
  const crate = add(new BoxMesh(), 0);
  add(new BoxMesh(), 0, crate).position = Vector3.UP;
  expect(below(0, { exclude: [crate] })?.node).toBe(floor);
  expect(below(0, { maxDistance: 8 })).toBeNull();
  expect(() => EditorInterface.castRay3D(Vector3.ZERO, new Vector3(NaN, 0, 0))).toThrow(/finite/);
});

test("a TriangleMesh answers rays and segments from either side", () => {
  const triangles = new PlaneMesh().generateTriangleMesh();
  expect(triangles.intersectRay(Vector3.DOWN, Vector3.UP).get("normal")).toEqual(
    Vector3.DOWN.add(Vector3.ZERO),
  );
  expect(triangles.intersectSegment(new Vector3(0, 2, 0), Vector3.UP).size).toBe(0);
  expect(triangles.createFromFaces([Vector3.ZERO])).toBe(false);
  expect(triangles.getFaces()).toHaveLength(6);
});
