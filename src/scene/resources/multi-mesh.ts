import { makeChange } from "../../core/changes";
import { engineClass, property } from "../../core/declare";
import { PROPERTY_CHANGED, STATE } from "../../core/object-state";
import { WrongTypeError } from "../../core/property-info";
import { Resource } from "../../core/resource";
import { AABB, Color, Transform2D, Transform3D, Vector2, Vector3 } from "../../variant";
import type { PackedFloat32Array } from "../../variant/packed-arrays";
import type { int } from "../../variant/variant-type";
import { Mesh } from "./mesh";

/** On a `MultiMesh`: gives its visible `Copies`. */
export const COPIES = Symbol("copies");

/** Where the instances are, and their colours if they have any. */
export interface Copies {
  readonly placements: readonly Transform3D[];
  readonly colors?: readonly Color[];
}

/** A mistyped count must not freeze the editor. */
const MAX_INSTANCES = 1_000_000;
/**
 * A change to one instance is announced as a write to `buffer/<offset>`, with only the numbers there. So
 * history's cost follows the change, and not the buffer. Undo hands those numbers back under the same name.
 */
const SLICE = "buffer/";

function keepLayout(multimesh: MultiMesh, _value: unknown, name: string): void {
  if (multimesh.instanceCount)
    throw new WrongTypeError(`"${name}" can change only while "instance_count" is 0.`);
}

function beforeResize(multimesh: MultiMesh, count: int): void {
  if (!(count >= 0 && count <= MAX_INSTANCES))
    throw new WrongTypeError(`"instance_count" takes a number from 0 to ${MAX_INSTANCES}, not ${count}.`);
  // As edits of their own, so that undo brings back what the new count wipes.
  const { buffer } = multimesh;
  if (buffer.some(Boolean)) multimesh.buffer = buffer.fill(0);
  if (multimesh.visibleInstanceCount > count) multimesh.visibleInstanceCount = count;
}

function checkVisibleCount({ instanceCount }: MultiMesh, count: int): void {
  if (count < -1 || count > instanceCount)
    throw new WrongTypeError(
      `"visible_instance_count" takes a number from -1 to ${instanceCount}, not ${count}.`,
    );
}

function checkBuffer(multimesh: MultiMesh, numbers: number[]): void {
  const [count, stride] = [multimesh.instanceCount, strideOf(multimesh)];
  if (numbers.length && numbers.length !== count * stride)
    throw new WrongTypeError(
      `"buffer" takes ${stride} numbers for each of ${count} instances, not ${numbers.length}.`,
    );
  const at = numbers.findIndex((number) => !Number.isFinite(number));
  if (at >= 0) throw new WrongTypeError(`Element ${at} of "buffer" is ${numbers[at]}.`);
}

function transformSizeOf({ transformFormat }: MultiMesh): number {
  return transformFormat === MultiMesh.TRANSFORM_2D ? 8 : 12;
}

function strideOf(multimesh: MultiMesh): number {
  return transformSizeOf(multimesh) + (multimesh.useColors ? 4 : 0) + (multimesh.useCustomData ? 4 : 0);
}

/** Many copies of one mesh, each with its own transform and colour. A `MultiMeshInstance3D` shows them. */
@engineClass()
export class MultiMesh extends Resource {
  /** Each instance has a `Transform2D`. */
  static readonly TRANSFORM_2D = 0;
  /** Each instance has a `Transform3D`. */
  static readonly TRANSFORM_3D = 1;

  #numbers = new Float64Array();
  #copies: Copies | undefined;
  #box: { of: AABB; around: AABB } | undefined;

  /** The kind of transform that instances have. Set it before `instanceCount`. */
  @property({ choices: "2D,3D", before: keepLayout })
  accessor transformFormat: int = 0;

  /** Whether each instance has a colour. Set it before `instanceCount`. */
  @property({ getter: "isUsingColors", before: keepLayout })
  accessor useColors: boolean = false;

  /** Whether each instance has four more numbers, for scripts and Godot's shaders. Set it before `instanceCount`. */
  @property({ getter: "isUsingCustomData", before: keepLayout })
  accessor useCustomData: boolean = false;

  /** How many instances there are. Changing it sets all their numbers to 0, which hides them. */
  @property({ range: "0,16384,1,or_greater", before: beforeResize })
  accessor instanceCount: int = 0;

  /** How many of the instances are drawn, from the first, or -1 for all. */
  @property({ range: "-1,16384,1,or_greater", before: checkVisibleCount })
  accessor visibleInstanceCount: int = -1;

  /** The shape of each instance. */
  @property()
  accessor mesh: Mesh | null = null;

  /** A copy of all numbers: for each instance, its transform row by row, then any colour and custom data. */
  @property({ shown: false, before: checkBuffer })
  get buffer(): PackedFloat32Array {
    return Array.from(this.#numbers);
  }

  set buffer(numbers: PackedFloat32Array) {
    // No numbers is the default, which a file that is read again is first reset to.
    this.#numbers = numbers.length ? Float64Array.from(numbers) : new Float64Array(this.#numbers.length);
  }

  /** Places an instance. It needs `TRANSFORM_3D`. */
  setInstanceTransform(instance: int, transform: Transform3D): void {
    const at = this.#transformAt(instance, MultiMesh.TRANSFORM_3D);
    if (!(transform instanceof Transform3D)) throw new TypeError("setInstanceTransform takes a Transform3D.");
    const [{ x, y, z }, { origin }] = [transform.basis, transform];
    this.#write(at, [x.x, y.x, z.x, origin.x, x.y, y.y, z.y, origin.y, x.z, y.z, z.z, origin.z]);
  }

  /** Where an instance is. It needs `TRANSFORM_3D`. */
  getInstanceTransform(instance: int): Transform3D {
    return this.#readTransform(this.#transformAt(instance, MultiMesh.TRANSFORM_3D));
  }

  /** Places an instance in the XY plane. It needs `TRANSFORM_2D`. */
  setInstanceTransform2D(instance: int, transform: Transform2D): void {
    const at = this.#transformAt(instance, MultiMesh.TRANSFORM_2D);
    if (!(transform instanceof Transform2D))
      throw new TypeError("setInstanceTransform2D takes a Transform2D.");
    const { x, y, origin } = transform;
    this.#write(at, [x.x, y.x, 0, origin.x, x.y, y.y, 0, origin.y]);
  }

  /** Where an instance is. It needs `TRANSFORM_2D`. */
  getInstanceTransform2D(instance: int): Transform2D {
    const { basis, origin } = this.#readTransform(this.#transformAt(instance, MultiMesh.TRANSFORM_2D));
    const flat = ({ x, y }: Vector3) => new Vector2(x, y);
    return new Transform2D(flat(basis.x), flat(basis.y), flat(origin));
  }

  /** Colours an instance. It needs `useColors`, and shows if the material has `vertexColorUseAsAlbedo`. */
  setInstanceColor(instance: int, color: Color): void {
    this.#writeColor(this.#colorAt(instance), color);
  }

  /** The colour of an instance. It needs `useColors`. */
  getInstanceColor(instance: int): Color {
    return this.#readColor(this.#colorAt(instance));
  }

  /** Stores four numbers with an instance. It needs `useCustomData`. */
  setInstanceCustomData(instance: int, customData: Color): void {
    this.#writeColor(this.#customDataAt(instance), customData);
  }

  /** The four numbers stored with an instance. It needs `useCustomData`. */
  getInstanceCustomData(instance: int): Color {
    return this.#readColor(this.#customDataAt(instance));
  }

  /** The box around the visible instances. */
  getAabb(): AABB {
    const { placements } = this[COPIES]();
    if (!(this.mesh instanceof Mesh) || !placements.length) return new AABB();
    const of = this.mesh.getAabb();
    if (!this.#box?.of.equals(of))
      this.#box = {
        of,
        around: placements.map((placement) => placement.mul(of)).reduce((a, b) => a.merge(b)),
      };
    return this.#box.around;
  }

  [COPIES](): Copies {
    if (this.#copies) return this.#copies;
    const length = this.visibleInstanceCount < 0 ? this.instanceCount : this.visibleInstanceCount;
    const [stride, colorOffset] = [strideOf(this), transformSizeOf(this)];
    const each = <Value>(read: (at: number) => Value) => Array.from({ length }, (_, at) => read(at * stride));
    return (this.#copies = {
      placements: each((at) => this.#readTransform(at)),
      colors: this.useColors ? each((at) => this.#readColor(at + colorOffset)) : undefined,
    });
  }

  [PROPERTY_CHANGED](name: string): void {
    if (name === "instance_count") this.#numbers = new Float64Array(this.instanceCount * strideOf(this));
    else if (name.startsWith(SLICE)) this.#takeReplayed(name);
    this.#copies = this.#box = undefined;
    super[PROPERTY_CHANGED](name);
  }

  #startOf(instance: int): number {
    if (!Number.isInteger(instance) || instance < 0 || instance >= this.instanceCount)
      throw new RangeError(`The MultiMesh has ${this.instanceCount} instances, and none at ${instance}.`);
    return instance * strideOf(this);
  }

  #transformAt(instance: int, format: int): number {
    if (this.transformFormat === format) return this.#startOf(instance);
    throw new Error(`Set transformFormat to MultiMesh.TRANSFORM_${format + 2}D first, before instanceCount.`);
  }

  #colorAt(instance: int): number {
    if (!this.useColors) throw new Error("Set useColors first, before instanceCount.");
    return this.#startOf(instance) + transformSizeOf(this);
  }

  #customDataAt(instance: int): number {
    if (!this.useCustomData) throw new Error("Set useCustomData first, before instanceCount.");
    return this.#startOf(instance) + strideOf(this) - 4;
  }

  #readTransform(at: number): Transform3D {
    const [numbers, isFlat] = [this.#numbers, this.transformFormat === MultiMesh.TRANSFORM_2D];
    const column = (part: number) =>
      new Vector3(
        numbers[at + part],
        numbers[at + part + 4],
        isFlat ? Number(part === 2) : numbers[at + part + 8],
      );
    return new Transform3D(column(0), column(1), column(2), column(3));
  }

  #readColor(at: number): Color {
    const numbers = this.#numbers;
    return new Color(numbers[at], numbers[at + 1], numbers[at + 2], numbers[at + 3]);
  }

  #writeColor(at: number, color: Color): void {
    if (!(color instanceof Color))
      throw new TypeError("An instance's colour or custom data must be a Color.");
    this.#write(at, color.toArray());
  }

  #write(at: number, after: number[]): void {
    const unfit = after.find((number) => !Number.isFinite(number));
    if (unfit !== undefined)
      throw new RangeError(`Instance ${Math.floor(at / strideOf(this))} cannot hold ${unfit}.`);
    const [name, before] = [SLICE + at, after.map((_, part) => this.#numbers[at + part])];
    makeChange({ kind: "property", object: this, name, before, after }, () => {
      this.#numbers.set(after, at);
      this[PROPERTY_CHANGED](name);
    });
  }

  #takeReplayed(name: string): void {
    const { extras } = this[STATE];
    const [numbers, at] = [extras?.get(name), Number(name.slice(SLICE.length))];
    if (!Array.isArray(numbers)) return;
    extras!.delete(name);
    // A tool script may have shortened the buffer since.
    if (at >= 0 && at + numbers.length <= this.#numbers.length) this.#numbers.set(numbers, at);
  }
}
