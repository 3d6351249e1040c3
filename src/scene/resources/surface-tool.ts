import { engineClass } from "../../core/declare";
import { RefCounted } from "../../core/godot-object";
import { AABB, type Color, Plane, Transform3D, type Vector2, Vector3 } from "../../variant";
import type { int } from "../../variant/variant-type";
import { ArrayMesh } from "./array-mesh";
import { checkedMaterial, type Material } from "./material";
import { Mesh, surfaceAt } from "./mesh";
import { type MeshArrays, readMeshArrays, toMeshArrays } from "./mesh-arrays";
import { checkCornerCount, checkPrimitive, primitiveTypeOf, TRIANGLES } from "./primitives";
import type { Surface, SurfaceArrays } from "./surface";
import { withNormals, withTangents } from "./vertex-frames";
import { arraysOf, type Attributes, checked, FLAT, keyOf, type Vertex, verticesIn } from "./vertices";

/** Builds a surface of an `ArrayMesh` vertex by vertex, and can work out its normals and indices. */
@engineClass()
export class SurfaceTool extends RefCounted {
  /** Undefined until a surface is begun. */
  #primitive: int | undefined;
  #vertices: Vertex[] = [];
  #indices: number[] = [];
  #next: Attributes & { group?: int } = {};
  #material: Material | null = null;

  /** Forgets all, and starts a surface whose vertices are joined as a `Mesh.PRIMITIVE_*` says. */
  begin(primitive: int): void {
    checkPrimitive(primitive);
    this.clear();
    this.#primitive = primitive;
  }

  /** Forgets the vertices, the material and all that was set. */
  clear(): void {
    this.#primitive = undefined;
    [this.#vertices, this.#indices, this.#next, this.#material] = [[], [], {}, null];
  }

  /** Sets the colour of the vertices that follow. If any vertex has one, the first must. */
  setColor(color: Color): void {
    this.#set("color", color);
  }

  /** Sets the normal of the vertices that follow. If any vertex has one, the first must. */
  setNormal(normal: Vector3): void {
    this.#set("normal", normal);
  }

  /** Sets the texture coordinates of the vertices that follow. If any vertex has them, the first must. */
  setUv(uv: Vector2): void {
    this.#set("uv", uv);
  }

  /** As `setUv`, for the second coordinates. They are saved for Godot, and not drawn here. */
  setUv2(uv2: Vector2): void {
    this.#set("uv2", uv2);
  }

  /** As `setNormal`, for the tangent. Its `d`, 1 or -1, is the binormal's side. It is saved for Godot. */
  setTangent(tangent: Plane): void {
    this.#set("tangent", tangent);
  }

  /** Puts the vertices that follow in a group that `generateNormals` smooths. It starts as 0, and -1 is flat. */
  setSmoothGroup(index: int): void {
    if (!Number.isInteger(index)) throw new RangeError(`A smooth group is a whole number, not ${index}.`);
    this.#next.group = index === 0xffffffff ? FLAT : index;
  }

  /** Sets the material that `commit` gives the surface. */
  setMaterial(material: Material | null): void {
    this.#material = checkedMaterial(material);
  }

  /** Adds a vertex, with all that was set before it. */
  addVertex(vertex: Vector3): void {
    this.#checkBegun();
    this.#vertices.push({ ...this.#next, position: checked("position", vertex) });
  }

  /** Uses a vertex by its place in the order of adding. With any index, only indexed vertices are drawn. */
  addIndex(index: int): void {
    this.#checkBegun();
    if (!Number.isInteger(index) || index < 0)
      throw new RangeError(`An index is a whole number from 0, not ${index}.`);
    this.#indices.push(index);
  }

  /** Adds a convex polygon as triangles around its first vertex. Each other array is empty or as long. */
  addTriangleFan(
    vertices: readonly Vector3[],
    uvs: readonly Vector2[] = [],
    colors: readonly Color[] = [],
    uv2s: readonly Vector2[] = [],
    normals: readonly Vector3[] = [],
    tangents: readonly Plane[] = [],
  ): void {
    this.#checkTriangles("addTriangleFan");
    const count = vertices.length;
    if (count < 3) throw new RangeError(`A triangle fan needs at least 3 vertices, not ${count}.`);
    for (const [name, { length }] of Object.entries({ uvs, colors, uv2s, normals, tangents }))
      if (length && length !== count)
        throw new RangeError(`The fan has ${count} vertices, but ${length} ${name}.`);
    for (let last = 2; last < count; last++) {
      for (const at of [0, last - 1, last]) {
        if (uvs.length) this.setUv(uvs[at]);
        if (colors.length) this.setColor(colors[at]);
        if (uv2s.length) this.setUv2(uv2s[at]);
        if (normals.length) this.setNormal(normals[at]);
        if (tangents.length) this.setTangent(tangents[at]);
        this.addVertex(vertices[at]);
      }
    }
  }

  /** Merges equal vertices, and refers to them by index. A surface that has indices stays as it is. */
  index(): void {
    if (this.#indices.length) return;
    const [places, distinct] = [new Map<string, number>(), [] as Vertex[]];
    this.#indices = this.#vertices.map((vertex) => {
      const key = keyOf(vertex);
      if (!places.has(key)) places.set(key, distinct.push(vertex) - 1);
      return places.get(key)!;
    });
    this.#vertices = distinct;
  }

  /** Replaces each index with a copy of its vertex. */
  deindex(): void {
    this.#vertices = this.#order().map((index) => this.#vertices[index]);
    this.#indices = [];
  }

  /** Gives triangles normals, smooth where vertices of one smooth group meet. `flip` points them inward. */
  generateNormals(flip = false): void {
    const wasIndexed = this.#indices.length > 0;
    const corners = this.#triangleOrder("generateNormals").map((index) => this.#vertices[index]);
    [this.#vertices, this.#indices] = [withNormals(corners, flip), []];
    if (wasIndexed) this.index();
  }

  /** Gives triangles that have normals and UVs the tangents that Godot's normal maps need. */
  generateTangents(): void {
    const order = this.#triangleOrder("generateTangents");
    if (!this.#vertices.every(({ normal, uv }) => normal && uv))
      throw new Error("generateTangents needs a normal and a UV on every vertex.");
    this.#vertices = withTangents(this.#vertices, order);
  }

  /** Forgets all, and starts from a surface of a mesh, with its material. */
  createFrom(existing: Mesh, surface: int): void {
    const source = surfaceOf(existing, surface);
    this.clear();
    this.#append(source);
    this.#material = source.material;
  }

  /** Forgets all, and starts from arrays such as `ArrayMesh.addSurfaceFromArrays` takes. */
  createFromArrays(arrays: readonly unknown[], primitiveType: int = TRIANGLES): void {
    const source = readMeshArrays(primitiveType, arrays);
    this.clear();
    this.#append(source);
  }

  /** Adds a surface of a mesh, moved by a transform. It must be of the same primitive type. */
  appendFrom(existing: Mesh, surface: int, transform: Transform3D): void {
    const source = surfaceOf(existing, surface);
    if (!(transform instanceof Transform3D) || !transform.isFinite())
      throw new TypeError("appendFrom takes a Transform3D that is finite.");
    if (this.#vertices.length && primitiveTypeOf(source) !== this.#primitive)
      throw new Error("The surface to append is of another primitive type than the one being built.");
    const { basis } = transform;
    const forNormals = basis.determinant() ? basis.inverse().transposed() : basis;
    this.#append(source, ({ position, normal, tangent, ...rest }) => ({
      ...rest,
      position: transform.mul(position),
      normal: normal && forNormals.mul(normal).normalized(),
      tangent: tangent && new Plane(basis.mul(tangent.normal).normalized(), tangent.d),
    }));
  }

  /** Adds the surface to a mesh, or to a new one, and returns that. With no vertices, nothing is added. */
  commit(existing: ArrayMesh | null = null): ArrayMesh {
    const mesh = existing ?? new ArrayMesh();
    if (!(mesh instanceof ArrayMesh)) throw new TypeError("A surface can only be added to an ArrayMesh.");
    if (!this.#vertices.length) return mesh;
    mesh.addSurfaceFromArrays(this.getPrimitiveType(), this.commitToArrays());
    if (this.#material) mesh.surfaceSetMaterial(mesh.getSurfaceCount() - 1, this.#material);
    return mesh;
  }

  /** The surface as arrays, for `ArrayMesh.addSurfaceFromArrays`. */
  commitToArrays(): MeshArrays {
    return arraysOf(this.#vertices, this.#indices);
  }

  /** The smallest box around the vertices. */
  getAabb(): AABB {
    const first = new AABB(this.#vertices[0]?.position ?? Vector3.ZERO, Vector3.ZERO);
    return this.#vertices.reduce((box, { position }) => box.expand(position), first);
  }

  /** How the vertices are joined: a `Mesh.PRIMITIVE_*`. Lines, before a surface is begun. */
  getPrimitiveType(): int {
    return this.#primitive ?? Mesh.PRIMITIVE_LINES;
  }

  #checkBegun(): void {
    if (this.#primitive === undefined) throw new Error("No surface is begun. Call begin first.");
  }

  #checkTriangles(method: string): void {
    this.#checkBegun();
    if (this.#primitive !== TRIANGLES) throw new Error(`${method} works only on Mesh.PRIMITIVE_TRIANGLES.`);
  }

  #set<Part extends keyof Attributes>(part: Part, value: Required<Vertex>[Part]): void {
    this.#checkBegun();
    if (this.#vertices.length && !this.#next[part] && !this.#vertices.some((vertex) => vertex[part]))
      throw new Error(`The first vertex has no ${part}, so no other can. Set one before adding it.`);
    const next: Attributes = this.#next;
    next[part] = checked(part, value);
  }

  /** The index of each vertex that is drawn, in turn. */
  #order(): number[] {
    const count = this.#vertices.length;
    const stray = this.#indices.find((index) => index >= count);
    if (stray !== undefined) throw new RangeError(`The surface uses vertex ${stray}, but has only ${count}.`);
    return this.#indices.length ? this.#indices : [...this.#vertices.keys()];
  }

  #triangleOrder(method: string): number[] {
    this.#checkTriangles(method);
    const order = this.#order();
    if (order.length)
      checkCornerCount(TRIANGLES, order.length, this.#indices.length ? "indices" : "vertices");
    return order;
  }

  #append(source: SurfaceArrays, move = (vertex: Vertex): Vertex => vertex): void {
    const arrays = toMeshArrays(source);
    const [added, indices, first] = [verticesIn(arrays), arrays[Mesh.ARRAY_INDEX], this.#vertices.length];
    if (indices && !this.#indices.length) this.#indices = this.#order();
    if (indices || this.#indices.length)
      for (const index of indices ?? added.keys()) this.#indices.push(first + index);
    for (const vertex of added) this.#vertices.push(move(vertex));
    this.#primitive = primitiveTypeOf(source);
  }
}

function surfaceOf(mesh: Mesh, index: int): Surface {
  if (!(mesh instanceof Mesh)) throw new TypeError("A surface can only be taken from a Mesh.");
  return surfaceAt(mesh, index);
}
