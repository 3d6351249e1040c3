import { BaseMaterial3D, type GeometryInstance3D, type Material } from "../../scene";
import type { Geometry } from "../../scene/3d/visual-instance-3d";
import { SURFACES } from "../../scene/resources/mesh";
import { trianglesOf } from "../../scene/resources/triangle-mesh";
import { AABB, Basis, type Plane, Transform3D, Vector3 } from "../../variant";
import type { Lens } from "./lens";
import { localPlanes, localRay, type Ray } from "./local-space";

/** Where a ray meets a mesh of the edited scene. */
export interface RayHit {
  /** What was hit. */
  readonly node: GeometryInstance3D;
  /** In the world. */
  readonly position: Vector3;
  /** In the world, of length 1, on the side that the ray came from. */
  readonly normal: Vector3;
  /** From the start of the ray. */
  readonly distance: number;
  /** Which of the mesh's surfaces it is. */
  readonly surface: number;
}

/** As far as anything in a scene could be from the origin. */
const EVERYWHERE = new AABB().grow(1e9);

function followsCamera(material: Material | null): material is BaseMaterial3D {
  return material instanceof BaseMaterial3D && (material.billboardMode !== 0 || material.fixedSize);
}

/** A box in the world that holds what a node draws, from wherever it is seen. */
export function worldBoxOf(node: GeometryInstance3D, materials: readonly Material[]): AABB {
  const [frame, box] = [node.globalTransform, node.getAabb()];
  const turning = materials.filter(followsCamera);
  if (!turning.length) return frame.mul(box);
  if (turning.some(({ fixedSize }) => fixedSize)) return EVERYWHERE;
  const radius =
    box.position.abs().max(box.end.abs()).length() * Math.max(1, Math.hypot(...frame.basis.toArray()));
  return new AABB(frame.origin, Vector3.ZERO).grow(radius);
}

/** Where each copy of a surface is drawn. With no lens, billboards stay as their node has them. */
function framesOf(node: GeometryInstance3D, geometry: Geometry, surface: number, lens?: Lens): Transform3D[] {
  const frames = geometry.placements?.map((it) => node.globalTransform.mul(it)) ?? [node.globalTransform];
  const material = geometry.materialOf(surface);
  if (!lens || !followsCamera(material)) return frames;
  const { billboardMode, billboardKeepScale, fixedSize } = material;
  const eye = lens.transform.basis;
  const upright = new Basis(eye.x, Vector3.UP, eye.x.cross(Vector3.UP));
  return frames.map(({ basis, origin }) => {
    const facing = billboardMode === BaseMaterial3D.BILLBOARD_FIXED_Y ? upright : eye;
    const turned = !billboardMode
      ? basis
      : billboardKeepScale
        ? facing.scaledLocal(basis.getScale())
        : facing;
    const growth = lens.isOrthogonal ? lens.camera.size / 2 : lens.depthOf(origin);
    return new Transform3D(fixedSize ? turned.mul(growth) : turned, origin);
  });
}

/** The first place within `reach` where a ray, whose direction is of length 1, meets a face that a node draws. */
export function hitGeometry(
  node: GeometryInstance3D,
  geometry: Geometry,
  { origin, direction }: Ray,
  reach: number,
  lens?: Lens,
): RayHit | undefined {
  let best: RayHit | undefined;
  geometry.mesh[SURFACES]().forEach((arrays, surface) => {
    const material = geometry.materialOf(surface);
    const side = [1, -1, 0][material instanceof BaseMaterial3D ? material.cullMode : 0];
    for (const frame of framesOf(node, geometry, surface, lens)) {
      const ray = localRay(frame, origin, direction);
      const hit =
        ray && trianglesOf(arrays).firstHit(ray.origin, ray.direction, best?.distance ?? reach, side);
      if (!hit) continue;
      const front = frame.basis.inverse().transposed().mul(hit.normal).normalized();
      const normal = front.dot(direction) > 0 ? front.neg() : front;
      best = { node, position: origin.add(direction.mul(hit.along)), normal, distance: hit.along, surface };
    }
  });
  return best;
}

/** Whether all that a node draws lies in a convex volume. */
export function isGeometryInside(
  node: GeometryInstance3D,
  geometry: Geometry,
  planes: readonly Plane[],
  lens: Lens,
): boolean {
  return geometry.mesh[SURFACES]().every((arrays, surface) =>
    framesOf(node, geometry, surface, lens).every((frame) =>
      trianglesOf(arrays).isInside(localPlanes(frame, planes)),
    ),
  );
}
