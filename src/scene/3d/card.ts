import { derive, quietly } from "../../core/changes";
import { AABB, type Color, type Rect2, Vector3 } from "../../variant";
import type { float, int } from "../../variant/variant-type";
import { meshOfSurfaces } from "../resources/array-mesh";
import { type Mesh, NO_MESH } from "../resources/mesh";
import { BaseMaterial3D, StandardMaterial3D } from "../resources/standard-material-3d";
import type { Texture2D } from "../resources/texture";

// A card is the flat rectangle that a sprite or a label is drawn on.

export const ALPHA_CUT_CHOICES = "Disabled,Discard,Opaque Pre-Pass,Alpha Hash";

/** For each `ALPHA_CUT_*`. */
const TRANSPARENCIES = [
  BaseMaterial3D.TRANSPARENCY_ALPHA,
  BaseMaterial3D.TRANSPARENCY_ALPHA_SCISSOR,
  BaseMaterial3D.TRANSPARENCY_ALPHA_DEPTH_PRE_PASS,
  BaseMaterial3D.TRANSPARENCY_ALPHA_HASH,
];

/** For each axis that a card can face, the ways that lead right and up on it. */
const DIRECTIONS = [
  [Vector3.FORWARD, Vector3.UP],
  [Vector3.RIGHT, Vector3.FORWARD],
  [Vector3.RIGHT, Vector3.UP],
];

/** The properties that sprites and labels share. */
export interface CardFlags {
  readonly billboard: int;
  /** Absent for true. */
  readonly transparent?: boolean;
  readonly shaded: boolean;
  readonly doubleSided: boolean;
  readonly noDepthTest: boolean;
  readonly fixedSize: boolean;
  readonly alphaCut: int;
  readonly alphaScissorThreshold: float;
  readonly textureFilter: int;
  readonly renderPriority: int;
}

/** A material for `styleCard`. */
export function cardMaterial(): BaseMaterial3D {
  return quietly(() =>
    Object.assign(new StandardMaterial3D(), { billboardKeepScale: true, textureRepeat: false }),
  );
}

/** Makes a card's material look as its node says. That is never an edit of its own. */
export function styleCard(
  material: BaseMaterial3D,
  flags: CardFlags,
  texture: Texture2D | null,
  tint: Color,
): void {
  const {
    transparent = true,
    noDepthTest,
    fixedSize,
    alphaScissorThreshold,
    textureFilter,
    renderPriority,
  } = flags;
  const style: Partial<BaseMaterial3D> = {
    albedoTexture: texture,
    albedoColor: tint.equals(material.albedoColor) ? material.albedoColor : tint,
    transparency: transparent
      ? (TRANSPARENCIES[flags.alphaCut] ?? TRANSPARENCIES[0])
      : BaseMaterial3D.TRANSPARENCY_DISABLED,
    shadingMode: flags.shaded ? BaseMaterial3D.SHADING_MODE_PER_PIXEL : BaseMaterial3D.SHADING_MODE_UNSHADED,
    cullMode: flags.doubleSided ? BaseMaterial3D.CULL_DISABLED : BaseMaterial3D.CULL_BACK,
    billboardMode: flags.billboard,
    noDepthTest,
    fixedSize,
    alphaScissorThreshold,
    textureFilter,
    renderPriority,
  };
  derive(() => Object.assign(material, style));
}

/** A card that faces along an axis. `place` is in metres with Y up, and `uvs` may have a negative size. */
export function cardMesh(place: Rect2, uvs: Rect2, axis: int = Vector3.AXIS_Z): Mesh {
  if (!place.isFinite() || !uvs.isFinite() || !place.getArea()) return NO_MESH;
  const [right, up] = DIRECTIONS[axis] ?? DIRECTIONS[Vector3.AXIS_Z];
  const [{ position: low, end: high }, { position: first, end: last }] = [place, uvs];
  const corners = [
    [low.x, high.y],
    [high.x, high.y],
    [high.x, low.y],
    [low.x, low.y],
  ];
  return meshOfSurfaces([
    {
      positions: new Float32Array(corners.flatMap(([x, y]) => right.mul(x).add(up.mul(y)).toArray())),
      normals: new Float32Array(corners.flatMap(() => right.cross(up).toArray())),
      uvs: Float32Array.of(first.x, first.y, last.x, first.y, last.x, last.y, first.x, last.y),
      indices: Uint32Array.of(0, 1, 2, 0, 2, 3),
      material: null,
    },
  ]);
}

/** The box that holds a card's own box however a `BaseMaterial3D.BILLBOARD_*` mode turns it. */
export function turnedBox(box: AABB, billboard: int): AABB {
  const far = box.position.abs().max(box.end.abs());
  if (billboard === BaseMaterial3D.BILLBOARD_ENABLED) return new AABB().grow(far.length());
  if (billboard !== BaseMaterial3D.BILLBOARD_FIXED_Y) return box;
  const radius = Math.hypot(far.x, far.z);
  return new AABB(
    new Vector3(-radius, box.position.y, -radius),
    new Vector3(2 * radius, box.size.y, 2 * radius),
  );
}

/** The member that a `FLAG_*` constant stands for, of those in the constants' order. */
export function flagAt<Member>(members: readonly Member[], flag: int): Member {
  if (!members[flag]) throw new RangeError(`${flag} is not one of the FLAG_* constants.`);
  return members[flag];
}
