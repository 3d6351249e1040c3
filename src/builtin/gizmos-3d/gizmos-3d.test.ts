import { describe, expect, test } from "vitest";
import { GIZMO } from "../../editor/gizmos/gizmo-state";
import * as P from "../../scripting/api";
import { Vector3 } from "../../variant";
import { openView } from "../screen-3d/open-view.test-support";
import { addPointAt } from "./path-edits";
import { PathGizmo, PathGizmos } from "./path-gizmos";
import { Gizmos3DPlugin } from "./plugin";

const V = (x: number, y: number, z: number) => new Vector3(x, y, z);

describe.each(["perspective", "orthogonal"] as const)(
  "under a turned, unevenly scaled parent, in %s",
  (lens) => {
    async function open<Kind extends P.Node3D>(node: Kind) {
      const view = await openView();
      const { editor, workspace, pixelOf } = view;
      const plugin = new Gizmos3DPlugin();
      editor.addBuiltin("gizmos", plugin);
      plugin.addNode3DGizmoPlugin(new PathGizmos());
      workspace.orbit = { ...workspace.orbit, lens, distance: 7 };
      const parent = Object.assign(view.add(new P.Node3D()), {
        rotation: V(0.1, 0.3, 0),
        scale: V(1.5, 0.8, 1),
      });
      view.select(view.add(node, 0.2, parent));
      const at = (place: Vector3) => pixelOf(node.toGlobal(place));
      return {
        ...view,
        node,
        at,
        pull: (from: Vector3, to: Vector3, options = {}) => view.drag(at(from), at(to), options),
      };
    }

    test("a box's face follows the pointer while the opposite one stays, as one step", async () => {
      const shape = new P.BoxShape3D();
      const { editor, node, pull, add } = await open(Object.assign(new P.CollisionShape3D(), { shape }));
      const child = add(new P.Node3D(), -0.5, node);
      const far = node.toGlobal(V(-0.5, 0, 0));
      pull(V(0.5, 0, 0), V(1.5, 0, 0));
      expect(shape.size).toEqual(V(2, 1, 1));
      expect(node.toGlobal(V(-1, 0, 0)).distanceTo(far)).toBeCloseTo(0);
      expect(child.globalPosition.distanceTo(far)).toBeCloseTo(0);
      editor.undo.step("undo");
      expect([shape.size, node.position.x, editor.undo.history.nextUndo]).toEqual([
        Vector3.ONE,
        0.2,
        undefined,
      ]);
    });

    test("a capsule's radius pushes its height, and a cancel brings both back", async () => {
      const shape = new P.CapsuleShape3D();
      const { pull } = await open(Object.assign(new P.CollisionShape3D(), { shape }));
      pull(V(0.5, 0, 0), V(1.5, 0, 0), { cancels: true });
      expect([shape.radius, shape.height]).toEqual([0.5, 2]);
      pull(V(0.5, 0, 0), V(1.5, 0, 0));
      expect([shape.radius, shape.height]).toEqual([1.5, 3]);
    });

    test("a primitive mesh has handles only while it is selected, and they snap", async () => {
      const mesh = new P.SphereMesh();
      const { editor, node, pull, select } = await open(Object.assign(new P.MeshInstance3D(), { mesh }));
      editor.snap3D.isOn = true;
      pull(V(0.5, 0, 0), V(1.8, 0, 0));
      expect([mesh.radius, mesh.height]).toEqual([2, 4]);
      select();
      expect(node.getGizmos()).toEqual([]);
    });

    test("a dot that lies on the node's origin leaves the press to the move gizmo", async () => {
      const mesh = new P.BoxMesh();
      const { workspace, node, at, drag } = await open(Object.assign(new P.MeshInstance3D(), { mesh }));
      workspace.tool = "move";
      workspace.orbit = { ...workspace.orbit, distance: 40 };
      drag(at(Vector3.ZERO), at(Vector3.ZERO).add(new P.Vector2(50, 0)));
      expect([mesh.size, node.position.length() > 1]).toEqual([Vector3.ONE, true]);
    });

    test("a spot light's range and angle, and a camera's angle of view, follow the pointer", async () => {
      const { node: light, pull, add, select, drag, pixelOf } = await open(new P.SpotLight3D());
      pull(V(0, 0, -5), V(0, 0, -3));
      pull(V(1, 0, -1).normalized().mul(3), V(1, 0, -Math.sqrt(3)));
      expect([light.spotRange, light.spotAngle]).toEqual([3, 30]);
      const camera = Object.assign(add(new P.Camera3D()), { fov: 90 });
      select(camera);
      drag(pixelOf(V(0, 1, -1)), pixelOf(V(0, Math.sqrt(3), -1)));
      expect(camera.fov).toBe(120);
    });

    test("an omni light's handle faces the camera, and its icon can be clicked unless a mesh hides it", async () => {
      const { workspace, node, drag, pixelOf, click, add, select, selected } = await open(
        Object.assign(new P.OmniLight3D(), { omniRange: 2 }),
      );
      const toRight = (metres: number) =>
        pixelOf(node.globalPosition.add(workspace.camera.globalBasis.x.mul(metres)));
      drag(toRight(2), toRight(3));
      expect(node.omniRange).toBe(3);
      select();
      click(node.globalPosition);
      expect(selected()).toEqual([node]);
      const cover = add(Object.assign(new P.MeshInstance3D(), { mesh: new P.BoxMesh(), scale: V(3, 3, 3) }));
      click(node.globalPosition);
      expect(selected()).toEqual([cover]);
    });

    function path() {
      const curve = new P.Curve3D();
      for (const point of [V(-2, 0, 0), V(0, 0, 1), V(2, 0, 0)]) curve.addPoint(point);
      return Object.assign(new P.Path3D(), { curve });
    }

    test("a path's points are picked as subgizmos, and move along the world's axis", async () => {
      const { editor, workspace, node, click, drag, pixelOf } = await open(path());
      const before = [0, 1, 2].map((at) => node.toGlobal(node.curve.getPointPosition(at)));
      click(before[0]);
      click(before[2], true);
      expect(node.getGizmos<PathGizmo>()[0].getSubgizmoSelection()).toEqual([0, 2]);
      const grip = workspace.gizmoFrame!.origin.add(V(0, 1.3, 0));
      editor.snap3D.isOn = true;
      drag(pixelOf(grip), pixelOf(grip.add(Vector3.UP)));
      const steps = before.map((place, at) =>
        node.toGlobal(node.curve.getPointPosition(at)).sub(place).snapped(0.001),
      );
      expect(steps.map((step) => step.abs())).toEqual([Vector3.UP, Vector3.ZERO, Vector3.UP]);
      editor.undo.step("undo");
      expect(node.curve.getPointPosition(0)).toEqual(V(-2, 0, 0));
    });

    test("Shift pulls a point's tangents out, and a point added on the curve keeps its shape", async () => {
      const { workspace, node, at, drag } = await open(path());
      const { curve } = node;
      const end = at(V(0, 0, 1)).add(new P.Vector2(60, 0));
      drag(at(V(0, 0, 1)), end, { shift: true });
      expect(at(V(0, 0, 1).add(curve.getPointOut(1))).distanceTo(end)).toBeLessThan(0.5);
      expect(curve.getPointIn(1)).toEqual(curve.getPointOut(1).neg());
      const [length, middle] = [curve.getBakedLength(), curve.sample(0, 0.5)];
      addPointAt(node, workspace.camera, at(middle));
      expect(curve.getPointPosition(1).distanceTo(middle)).toBeLessThan(0.01);
      expect(curve.getBakedLength()).toBeCloseTo(length, 2);
      expect(node.getGizmos<PathGizmo>()[0][GIZMO].drawing.handles).toHaveLength(4 + 6);
    });
  },
);
