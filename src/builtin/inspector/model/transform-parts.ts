import { mathTypeOf, type MathValue } from "../../../format/value-types";
import { Basis, Transform2D, Transform3D, type Vector2, type Vector3 } from "../../../variant";
import type { Part } from "./field";

/** One number of a math value, by its place in the file's order. */
export function component(at: number): Part<MathValue, number> {
  return {
    get: (whole) => whole.toArray()[at],
    with: (whole, value) => mathTypeOf(whole)!.valueClass.fromArray(whole.toArray().with(at, value)),
  };
}

interface Parts3D {
  rotation: Vector3;
  scale: Vector3;
}
interface Parts2D {
  rotation: number;
  scale: Vector2;
  skew: number;
}

// A matrix cannot tell 100° from its twin, or which axis was mirrored, so what was typed is remembered.
const typed3D = new WeakMap<Basis, Parts3D>();
const typed2D = new WeakMap<Transform2D, Parts2D>();

const parts3D = ({ basis }: Transform3D): Parts3D =>
  typed3D.get(basis) ?? { rotation: basis.getEuler(), scale: basis.getScale() };

const parts2D = (transform: Transform2D): Parts2D =>
  typed2D.get(transform) ?? {
    rotation: transform.getRotation(),
    scale: transform.getScale(),
    skew: transform.getSkew(),
  };

function withBasis({ origin }: Transform3D, basis: Basis, parts: Parts3D): Transform3D {
  typed3D.set(basis, parts);
  return new Transform3D(basis, origin);
}

/** A 3D transform as position, rotation and scale. Each leaves the others, and any shear, as they were. */
export const TRANSFORM_3D: Record<"position" | "rotation" | "scale", Part<Transform3D, Vector3>> = {
  position: { get: ({ origin }) => origin, with: ({ basis }, origin) => new Transform3D(basis, origin) },
  rotation: {
    get: (whole) => parts3D(whole).rotation,
    with(whole, rotation) {
      const old = parts3D(whole);
      const unturned = Basis.fromEuler(old.rotation).transposed().mul(whole.basis);
      return withBasis(whole, Basis.fromEuler(rotation).mul(unturned), { ...old, rotation });
    },
  },
  scale: {
    get: (whole) => parts3D(whole).scale,
    with(whole, scale) {
      const old = parts3D(whole);
      const turn = Basis.fromEuler(old.rotation);
      const [x, y, z] = (["x", "y", "z"] as const).map((axis) =>
        old.scale[axis] ? whole.basis[axis].mul(scale[axis] / old.scale[axis]) : turn[axis].mul(scale[axis]),
      );
      return withBasis(whole, new Basis(x, y, z), { ...old, scale });
    },
  },
};

function part2D<Key extends keyof Parts2D>(key: Key): Part<Transform2D, Parts2D[Key]> {
  return {
    get: (whole) => parts2D(whole)[key],
    with(whole, value) {
      const parts = { ...parts2D(whole), [key]: value };
      const next = new Transform2D(parts.rotation, parts.scale, parts.skew, whole.origin);
      typed2D.set(next, parts);
      return next;
    },
  };
}

const position2D: Part<Transform2D, Vector2> = {
  get: ({ origin }) => origin,
  with(whole, origin) {
    const next = new Transform2D(whole.x, whole.y, origin);
    typed2D.set(next, parts2D(whole));
    return next;
  },
};

/** A 2D transform as position, rotation, scale and skew. */
export const TRANSFORM_2D = {
  position: position2D,
  rotation: part2D("rotation"),
  scale: part2D("scale"),
  skew: part2D("skew"),
};
