import { engineClass, property } from "../../core/declare";
import { Vector3 } from "../../variant";
import { hullEdges } from "../../variant/convex-hull";
import type { PackedVector3Array } from "../../variant/packed-arrays";
import { OUTLINE, Shape3D } from "./shape-3d";

/** The smallest solid with no dents that holds some points. */
@engineClass()
export class ConvexPolygonShape3D extends Shape3D {
  #points: readonly Vector3[] = [];

  /** The points, in any order. Those inside the solid do not matter. It is a copy: assign it to change it. */
  @property()
  get points(): PackedVector3Array {
    return [...this.#points];
  }

  set points(value: PackedVector3Array) {
    this.#points = value.map((point) => new Vector3(point));
  }

  [OUTLINE](): Vector3[] {
    return hullEdges(this.#points);
  }
}

/** A hollow surface of triangles, for the parts of a level that do not move. */
@engineClass()
export class ConcavePolygonShape3D extends Shape3D {
  #corners: readonly Vector3[] = [];

  /** The corners of every triangle, three by three. It is a copy: assign it to change it. */
  @property({ shown: false })
  get data(): PackedVector3Array {
    return [...this.#corners];
  }

  set data(value: PackedVector3Array) {
    this.#corners = value.map((corner) => new Vector3(corner));
  }

  /** Whether the backs of the triangles collide too. */
  @property({ setter: "setBackfaceCollisionEnabled", getter: "isBackfaceCollisionEnabled" })
  accessor backfaceCollision: boolean = false;

  /** The corners of every triangle, three by three. */
  getFaces(): PackedVector3Array {
    return this.data;
  }

  /** Replaces the triangles, given as three corners each. */
  setFaces(faces: PackedVector3Array): void {
    this.data = faces;
  }

  [OUTLINE](): Vector3[] {
    const corners = this.#corners.slice(0, this.#corners.length - (this.#corners.length % 3));
    const firstAt = new Map<string, number>();
    const places = corners.map(({ x, y, z }, at) => {
      const key = `${x},${y},${z}`;
      if (!firstAt.has(key)) firstAt.set(key, at);
      return firstAt.get(key)!;
    });
    const [drawn, lines] = [new Set<number>(), [] as Vector3[]];
    places.forEach((from, at) => {
      const to = places[at % 3 === 2 ? at - 2 : at + 1];
      const edge = Math.min(from, to) * places.length + Math.max(from, to);
      if (from !== to && !drawn.has(edge)) lines.push(corners[from], corners[to]);
      drawn.add(edge);
    });
    return lines;
  }
}
