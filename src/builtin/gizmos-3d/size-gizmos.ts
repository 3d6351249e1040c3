import type { EditorNode3DGizmo } from "../../editor/api";
import { isEditedIn } from "../../editor/space/edited-resources";
import { Basis, BoxMesh, BoxShape3D, type Camera3D, CapsuleMesh, CapsuleShape3D } from "../../scripting/api";
import {
  CollisionShape3D,
  Color,
  CylinderMesh,
  CylinderShape3D,
  type int,
  type Mesh,
} from "../../scripting/api";
import {
  MeshInstance3D,
  Node3D,
  PrimitiveMesh,
  type Resource,
  type Shape3D,
  SphereMesh,
} from "../../scripting/api";
import { SphereShape3D, Transform3D, type Vector2, Vector3 } from "../../scripting/api";
import { BuiltInGizmos } from "./built-in-gizmos";
import { type Dimension, dimensionsOf } from "./dimensions";
import { alongAxis, isClearOfOrigin, snappedLength } from "./handle-math";

/** The keys that are held over the view. */
export interface HeldKeys {
  alt: boolean;
}

/** Handles for the dimensions of a node's resource. Dragging a face leaves the opposite one where it is, unless Alt is held. */
abstract class SizeGizmos extends BuiltInGizmos {
  #began:
    | { dimension: Dimension; transform: Transform3D; frame: Transform3D; children: [Node3D, Vector3][] }
    | undefined;

  constructor(
    name: string,
    private readonly keys: HeldKeys,
  ) {
    super(name);
  }

  protected abstract resourceOf(gizmo: EditorNode3DGizmo): Resource | null;

  _redraw(gizmo: EditorNode3DGizmo): void {
    gizmo.addHandles(this.#dimensionsOf(gizmo).map(placeOf), this.getMaterial("handles"));
  }

  _isHandleShown(gizmo: EditorNode3DGizmo, id: int, _secondary: boolean, camera: Camera3D): boolean {
    const dimension = this.#dimensionsOf(gizmo)[id];
    return !!this.#began || (!!dimension && isClearOfOrigin(gizmo.getNode3D(), placeOf(dimension), camera));
  }

  _getHandleName(gizmo: EditorNode3DGizmo, id: int): string {
    return this.#dimensionsOf(gizmo)[id].name;
  }

  _getHandleValue(gizmo: EditorNode3DGizmo, id: int): number {
    return this.#dimensionsOf(gizmo)[id].value;
  }

  _beginHandleAction(gizmo: EditorNode3DGizmo, id: int): void {
    const node = gizmo.getNode3D();
    const carried = node
      .getChildren()
      .filter((child): child is Node3D => child instanceof Node3D && !child.topLevel && !!child.owner);
    const children = carried.map((child): [Node3D, Vector3] => [child, child.position]);
    this.#began = {
      dimension: this.#dimensionsOf(gizmo)[id],
      transform: node.transform,
      frame: node.globalTransform,
      children,
    };
  }

  _setHandle(
    gizmo: EditorNode3DGizmo,
    _id: int,
    _secondary: boolean,
    camera: Camera3D,
    point: Vector2,
  ): void {
    const { dimension, transform, frame, children } = this.#began!;
    const { start, axis, value: before, isSpan } = dimension;
    const reach = alongAxis(frame, start, axis, camera, point);
    if (reach === undefined) return;
    const isOneSided = isSpan && !this.keys.alt;
    const value = snappedLength(isOneSided ? reach + before / 2 : isSpan ? reach * 2 : reach);
    dimension.set(value);
    if (!isSpan) return;
    // The node goes to the new middle, and what stands on it stays where it is.
    const step = axis.mul(isOneSided ? (value - before) / 2 : 0);
    gizmo.getNode3D().transform = transform.translatedLocal(step);
    for (const [child, position] of children) child.position = position.sub(step);
  }

  _commitHandle(): void {
    this.#began = undefined;
  }

  /** A resource inside another scene has none, since a change to it would not be saved. */
  #dimensionsOf(gizmo: EditorNode3DGizmo): Dimension[] {
    const resource = this.resourceOf(gizmo);
    return resource && !isEditedIn(resource, gizmo.getNode3D()) ? [] : dimensionsOf(resource);
  }
}

function placeOf({ start, axis, value, isSpan }: Dimension): Vector3 {
  return start.add(axis.mul(isSpan ? value / 2 : value));
}

/** The sizes of a selected primitive mesh. */
export class MeshSizeGizmos extends SizeGizmos {
  constructor(keys: HeldKeys) {
    super("PrimitiveMesh", keys);
  }

  _isForSelectionOnly(): boolean {
    return true;
  }

  _hasGizmo(node: Node3D): boolean {
    return node instanceof MeshInstance3D && node.mesh instanceof PrimitiveMesh;
  }

  protected resourceOf(gizmo: EditorNode3DGizmo): Resource | null {
    return gizmo.getNode3D<MeshInstance3D>().mesh;
  }
}

const SHAPE_COLOR = new Color(0.1, 0.75, 0.9);
const FILL_ALPHA = 0.12;

/** The outline of each collision shape. A selected one is filled, and has handles. */
export class CollisionShapeGizmos extends SizeGizmos {
  constructor(keys: HeldKeys) {
    super("CollisionShape3D", keys);
    this.createMaterial("lines", Color.WHITE);
  }

  _hasGizmo(node: Node3D): boolean {
    return node instanceof CollisionShape3D;
  }

  _redraw(gizmo: EditorNode3DGizmo): void {
    const { shape, disabled, debugColor, debugFill } = gizmo.getNode3D<CollisionShape3D>();
    // A shape of a class that Pozzo lacks has no outline.
    const lines = shape
      ?.getDebugLines?.()
      .filter((_, at, all) => all[at].isFinite() && all[at ^ 1].isFinite());
    if (!shape || !lines?.length) return;
    const color = disabled ? Color.GRAY : debugColor.a ? debugColor.withA(1) : SHAPE_COLOR;
    gizmo.addLines(lines, this.getMaterial("lines", gizmo), false, color);
    gizmo.addCollisionSegments(lines);
    if (!gizmo.isSelected()) return;
    super._redraw(gizmo);
    const solid = debugFill && solidOf(shape);
    if (!solid) return;
    const material = this.getMaterial("lines", gizmo).duplicate();
    material.albedoColor = color.withA(FILL_ALPHA);
    // A little larger, since a mesh of the same size often lies there.
    gizmo.addMesh(solid, material, new Transform3D(Basis.fromScale(Vector3.ONE.mul(1.002)), Vector3.ZERO));
  }

  protected resourceOf(gizmo: EditorNode3DGizmo): Resource | null {
    return gizmo.getNode3D<CollisionShape3D>().shape;
  }
}

function solidOf(shape: Shape3D): Mesh | undefined {
  const radialSegments = 32;
  if (shape instanceof BoxShape3D) return Object.assign(new BoxMesh(), { size: shape.size });
  if (shape instanceof SphereShape3D)
    return Object.assign(new SphereMesh(), {
      radius: shape.radius,
      height: shape.radius * 2,
      radialSegments,
      rings: 16,
    });
  if (shape instanceof CapsuleShape3D)
    return Object.assign(new CapsuleMesh(), { radius: shape.radius, height: shape.height, radialSegments });
  if (!(shape instanceof CylinderShape3D)) return undefined;
  return Object.assign(new CylinderMesh(), {
    topRadius: shape.radius,
    bottomRadius: shape.radius,
    height: shape.height,
    radialSegments,
  });
}
