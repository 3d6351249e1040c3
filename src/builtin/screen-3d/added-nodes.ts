import { makePreviewEnvironment, makePreviewSun } from "../../backends/three/preview-world";
import type { Node } from "../../core/node";
import type { Editor } from "../../editor/editor";
import { isListed, sceneNodes } from "../../project/scene-membership";
import {
  BoxMesh,
  BoxShape3D,
  CapsuleMesh,
  CapsuleShape3D,
  CollisionShape3D,
  ConcavePolygonShape3D,
  ConvexPolygonShape3D,
  CylinderMesh,
  CylinderShape3D,
  type Mesh,
  MeshInstance3D,
  type Shape3D,
  SphereMesh,
  SphereShape3D,
  StaticBody3D,
  WorldEnvironment,
} from "../../scene";
import { isEqualApprox } from "../../variant";
import { hullEdges } from "../../variant/convex-hull";

function adopt<Child extends Node>({ tree }: Editor, parent: Node, child: Child): Child {
  parent.addChild(child);
  child.owner = tree.editedSceneRoot;
  return child;
}

/** Makes the preview sun or sky a node of the edited scene, so that the game has it too. */
export function keepPreview(editor: Editor, part: "Sun" | "Environment"): void {
  editor.undo.record(`Add ${part} to Scene`, () => {
    const root = editor.tree.editedSceneRoot!;
    // Only one counts, so one that is still empty is filled.
    const blank = sceneNodes(root).find((it) => it instanceof WorldEnvironment && isListed(it, root));
    const node =
      part === "Sun"
        ? adopt(editor, root, makePreviewSun())
        : Object.assign(blank ?? adopt(editor, root, new WorldEnvironment()), {
            environment: makePreviewEnvironment(),
          });
    editor.selection.setSelectedNodes([node]);
  });
}

/** The selected nodes that show a mesh. */
export function selectedMeshes({ selection }: Editor): MeshInstance3D[] {
  return selection
    .getSelectedNodes()
    .filter((node) => node instanceof MeshInstance3D)
    .filter((node) => node.getSurfaceOverrideMaterialCount() > 0);
}

/** Gives each selected mesh a StaticBody3D child that has its shape. */
export function createStaticBodies(editor: Editor): void {
  const shaped = selectedMeshes(editor).map((node) => [node, shapeOf(node, true)] as const);
  editor.undo.record("Create Static Body", () => {
    for (const [node, shape] of shaped)
      adopt(editor, adopt(editor, node, new StaticBody3D()), new CollisionShape3D()).shape = shape;
  });
}

/** Puts a CollisionShape3D beside each selected mesh, for the body or area that is its parent. */
export function createCollisionSiblings(editor: Editor): void {
  const shaped = selectedMeshes(editor).map((node) => {
    if (node === editor.tree.editedSceneRoot)
      throw new Error(`"${node.name}" is the scene's root, so it can have no sibling. Create a static body.`);
    return [node, shapeOf(node, node.getParent() instanceof StaticBody3D)] as const;
  });
  editor.undo.record("Create Collision Sibling", () => {
    for (const [node, shape] of shaped)
      Object.assign(adopt(editor, node.getParent()!, new CollisionShape3D()), {
        shape,
        transform: node.transform,
      });
  });
}

/** Only what stands still may be hollow. Anything else gets the convex solid around its mesh. */
function shapeOf(node: MeshInstance3D, isStatic: boolean): Shape3D {
  const primitive = primitiveOf(node.mesh!);
  if (primitive) return primitive;
  const faces = node.mesh!.getFaces();
  if (!faces.length) throw new Error(`The mesh of "${node.name}" has no triangles to collide with.`);
  return isStatic
    ? Object.assign(new ConcavePolygonShape3D(), { data: faces })
    : Object.assign(new ConvexPolygonShape3D(), { points: [...new Set(hullEdges(faces))] });
}

function primitiveOf(mesh: Mesh): Shape3D | undefined {
  if (mesh instanceof BoxMesh) return Object.assign(new BoxShape3D(), { size: mesh.size });
  if (mesh instanceof CapsuleMesh)
    return Object.assign(new CapsuleShape3D(), { radius: mesh.radius, height: mesh.height });
  if (mesh instanceof SphereMesh && !mesh.isHemisphere && isEqualApprox(mesh.height, mesh.radius * 2))
    return Object.assign(new SphereShape3D(), { radius: mesh.radius });
  if (mesh instanceof CylinderMesh && mesh.topRadius === mesh.bottomRadius)
    return Object.assign(new CylinderShape3D(), { radius: mesh.topRadius, height: mesh.height });
  return undefined;
}
