import { Basis, Color, type Mesh, MultiMesh, MultiMeshInstance3D, type Node3D } from "pozzo";
import { StandardMaterial3D, Transform3D, type Vector3 } from "pozzo";

/** Many copies of a mesh of size 1, drawn by one child. The child has no owner, so it is never saved. */
export class Batch {
  private readonly node = new MultiMeshInstance3D();
  private readonly material = new StandardMaterial3D();

  constructor(
    parent: Node3D,
    name: string,
    private readonly mesh: Mesh,
  ) {
    this.material.vertexColorUseAsAlbedo = true;
    this.material.metallicSpecular = 0.2;
    this.node.name = name;
    this.node.materialOverride = this.material;
    parent.addChild(this.node);
  }

  /** Replaces the copies. Each is up to `weathering`, from 0 to 1, darker than `color`. */
  show(placements: Transform3D[], color: Color, weathering = 0): void {
    const fit = placements.filter((placement) => placement.isFinite());
    const multimesh = new MultiMesh();
    multimesh.transformFormat = MultiMesh.TRANSFORM_3D;
    multimesh.useColors = true;
    multimesh.mesh = this.mesh;
    multimesh.instanceCount = fit.length;
    fit.forEach((placement, index) => {
      multimesh.setInstanceTransform(index, placement);
      multimesh.setInstanceColor(index, Color.WHITE.darkened(weathering * noise(index)));
    });
    this.material.albedoColor = color;
    this.node.multimesh = multimesh;
  }
}

/** Stretches a mesh of size 1 along its Y from one point to another. Its `width` lies as near to `side` as it can. */
export function beam(from: Vector3, to: Vector3, side: Vector3, width: number, depth = width): Transform3D {
  const y = to.sub(from);
  const z = side.cross(y).normalized();
  const x = y.cross(z).normalized();
  return new Transform3D(new Basis(x.mul(width), y, z.mul(depth)), from.lerp(to, 0.5));
}

/** A number from 0 to 1 that looks random, but is the same at each rebuild. */
function noise(index: number): number {
  return Math.abs(Math.sin(index * 12.9898 + 1) * 43758.5453) % 1;
}
