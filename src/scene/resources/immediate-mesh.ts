import { engineClass } from "../../core/declare";
import { type Color, type Plane, Vector2, Vector3 } from "../../variant";
import type { int } from "../../variant/variant-type";
import { checkedMaterial, type Material } from "./material";
import { Mesh, type Surface, surfaceAt, SURFACES } from "./mesh";
import { readMeshArrays } from "./mesh-arrays";
import { checkPrimitive } from "./primitives";
import { arraysOf, type Attributes, checked, type Vertex } from "./vertices";

interface Draft {
  readonly primitive: int;
  readonly material: Material | null;
  readonly next: Attributes;
  vertices: Vertex[];
}

/** A mesh that is drawn vertex by vertex, for lines and shapes that change often. Its surfaces are not saved. */
@engineClass()
export class ImmediateMesh extends Mesh {
  #surfaces: readonly Surface[] = [];
  #draft: Draft | undefined;

  /** Starts a surface whose vertices are joined as a `Mesh.PRIMITIVE_*` says. */
  surfaceBegin(primitive: int, material: Material | null = null): void {
    if (this.#draft) throw new Error("A surface is already begun. Call surfaceEnd or clearSurfaces first.");
    checkPrimitive(primitive);
    this.#draft = { primitive, material: checkedMaterial(material), next: {}, vertices: [] };
  }

  /** Sets the colour of the vertices that follow. The first colour also goes to those before. */
  surfaceSetColor(color: Color): void {
    this.#set("color", color);
  }

  /** Sets the normal of the vertices that follow. */
  surfaceSetNormal(normal: Vector3): void {
    this.#set("normal", normal);
  }

  /** Sets the texture coordinates of the vertices that follow. */
  surfaceSetUv(uv: Vector2): void {
    this.#set("uv", uv);
  }

  /** Sets the tangent of the vertices that follow, for `surfaceGetArrays`. Drawing needs none. */
  surfaceSetTangent(tangent: Plane): void {
    this.#set("tangent", tangent);
  }

  /** Sets the second texture coordinates of the vertices that follow, for `surfaceGetArrays`. */
  surfaceSetUv2(uv2: Vector2): void {
    this.#set("uv2", uv2);
  }

  /** Adds a vertex, with all that was set before it. */
  surfaceAddVertex(vertex: Vector3): void {
    const { vertices, next } = this.#begun;
    vertices.push({ ...next, position: checked("position", vertex) });
  }

  /** Adds a vertex whose Z is 0. */
  surfaceAddVertex2D(vertex: Vector2): void {
    if (!(vertex instanceof Vector2)) throw new TypeError("surfaceAddVertex2D takes a Vector2.");
    this.surfaceAddVertex(new Vector3(vertex.x, vertex.y, 0));
  }

  /** Finishes the surface and shows it. If its vertices make no whole primitives, it throws and is dropped. */
  surfaceEnd(): void {
    const { primitive, material, vertices } = this.#begun;
    this.#draft = undefined;
    this.#show([...this.#surfaces, { ...readMeshArrays(primitive, arraysOf(vertices)), material }]);
  }

  /** Removes all surfaces, and one that is begun. */
  clearSurfaces(): void {
    this.#draft = undefined;
    if (this.#surfaces.length) this.#show([]);
  }

  /** Gives a finished surface a material, or with null none. */
  surfaceSetMaterial(index: int, material: Material | null): void {
    const surface = { ...surfaceAt(this, index), material: checkedMaterial(material) };
    this.#show(this.#surfaces.with(index, surface));
  }

  [SURFACES](): readonly Surface[] {
    return this.#surfaces;
  }

  get #begun(): Draft {
    if (!this.#draft) throw new Error("No surface is begun. Call surfaceBegin first.");
    return this.#draft;
  }

  #set<Part extends keyof Attributes>(part: Part, value: Required<Vertex>[Part]): void {
    const draft = this.#begun;
    checked(part, value);
    if (!draft.next[part]) draft.vertices = draft.vertices.map((vertex) => ({ ...vertex, [part]: value }));
    draft.next[part] = value;
  }

  #show(surfaces: readonly Surface[]): void {
    this.#surfaces = surfaces;
    this.emitChanged();
  }
}
