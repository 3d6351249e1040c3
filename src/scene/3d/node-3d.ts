import { announce } from "../../core/changes";
import { emit } from "../../core/connections";
import { engineClass, property } from "../../core/declare";
import { Node } from "../../core/node";
import { childrenOf, NODE } from "../../core/node-state";
import { NOTIFIED, PROPERTY_CHANGED } from "../../core/object-state";
import { Signal } from "../../core/signal";
import { Basis, EULER_ORDER_YXZ, Quaternion, Transform3D, Vector3 } from "../../variant";
import type { float, int } from "../../variant/variant-type";
import { World3D } from "../physics/world-3d";
import { gizmoPort, type Node3DGizmo } from "./node-3d-gizmo";

const DEGREE = Math.PI / 180;
const VIEW = { alias: true, shown: false };

/**
 * What a basis was made from. A matrix cannot tell 370° from 10°, or which axis was mirrored.
 * Since the basis is the key, undo brings back the numbers that were typed as well.
 */
const written = new WeakMap<Basis, { rotation: Vector3; scale: Vector3; order: int }>();

function compose(rotation: Vector3, scale: Vector3, order: int): Basis {
  const basis = Basis.fromEuler(rotation, order).scaledLocal(scale);
  written.set(basis, { rotation, scale, order });
  return basis;
}

/** A node with a position, rotation and scale in 3D. Its 3D children move with it. */
@engineClass()
export class Node3D extends Node {
  /** Sent when `visible` changes, on this node or on a 3D ancestor. */
  static readonly NOTIFICATION_VISIBILITY_CHANGED = 43;

  #transform = Transform3D.IDENTITY;
  #topLevel = false;
  #isScaleDisabled = false;
  /** While this is unknown, so is that of every node that depends on it. */
  #global: Transform3D | undefined;

  /** The position, rotation and scale together, relative to the parent. */
  @property({ shown: false })
  get transform(): Transform3D {
    return this.#transform;
  }

  set transform(value: Transform3D) {
    this.#transform = value;
    this.#forgetGlobal();
  }

  /** Where the node is, relative to its parent. */
  @property({
    alias: true,
    group: "Transform",
    range: "-99999,99999,0.001,or_greater,or_less,hide_slider,suffix:m",
  })
  get position(): Vector3 {
    return this.#transform.origin;
  }

  set position(value: Vector3) {
    this.transform = this.#transform.withOrigin(vectorFor("position", value));
  }

  /** The turn about each axis, relative to the parent. Scripts use radians; the inspector shows degrees. */
  @property({ alias: true, group: "Transform", range: "-360,360,0.1,or_less,or_greater,radians_as_degrees" })
  get rotation(): Vector3 {
    const known = written.get(this.basis);
    if (!known) return this.basis.getEuler(this.rotationOrder);
    if (known.order === this.rotationOrder) return known.rotation;
    return Basis.fromEuler(known.rotation, known.order).getEuler(this.rotationOrder);
  }

  set rotation(value: Vector3) {
    this.basis = compose(vectorFor("rotation", value), this.scale, this.rotationOrder);
  }

  /** The size along each of the node's own axes, as a factor. */
  @property({ alias: true, group: "Transform" })
  get scale(): Vector3 {
    return written.get(this.basis)?.scale ?? this.basis.getScale();
  }

  set scale(value: Vector3) {
    this.basis = compose(this.rotation, vectorFor("scale", value), this.rotationOrder);
  }

  /** The order in which the three angles of `rotation` apply. Changing it does not turn the node. */
  @property({ group: "Transform", choices: "XYZ,XZY,YXZ,YZX,ZXY,ZYX" })
  accessor rotationOrder: int = EULER_ORDER_YXZ;

  /** Whether the node ignores its parent's transform. Inside a tree, changing it does not move the node. */
  @property({ group: "Transform", setter: "setAsTopLevel", getter: "isSetAsTopLevel" })
  get topLevel(): boolean {
    return this.#topLevel;
  }

  set topLevel(value: boolean) {
    const kept = this.isInsideTree() && this.#scaledGlobal();
    this.#topLevel = value;
    this.#forgetGlobal();
    if (kept) this.globalTransform = kept;
  }

  /** Whether the node and its 3D children are drawn. */
  @property({ group: "Visibility" })
  accessor visible: boolean = true;

  /** `rotation` in degrees. */
  @property(VIEW)
  get rotationDegrees(): Vector3 {
    return this.rotation.div(DEGREE);
  }

  set rotationDegrees(value: Vector3) {
    this.rotation = vectorFor("rotation_degrees", value).mul(DEGREE);
  }

  /** The rotation and scale of `transform`. */
  @property(VIEW)
  get basis(): Basis {
    return this.#transform.basis;
  }

  set basis(value: Basis) {
    if (!(value instanceof Basis))
      throw new TypeError(`"basis" takes a value of type Basis, not ${String(value)}.`);
    this.transform = this.#transform.withBasis(value);
  }

  /** `rotation` as a quaternion. */
  @property(VIEW)
  get quaternion(): Quaternion {
    return new Quaternion(Basis.fromEuler(this.rotation, this.rotationOrder));
  }

  set quaternion(value: Quaternion) {
    this.rotation = value.getEuler(this.rotationOrder);
  }

  /** The transform relative to the world. Outside a tree, the topmost 3D ancestor's parent is the world. */
  @property(VIEW)
  get globalTransform(): Transform3D {
    if (this.#global) return this.#global;
    const global = this.#scaledGlobal();
    return (this.#global = this.#isScaleDisabled ? global.orthonormalized() : global);
  }

  set globalTransform(value: Transform3D) {
    this.transform = this.#worldToParent()?.mul(value) ?? value;
  }

  /** Where the node is in the world. */
  @property(VIEW)
  get globalPosition(): Vector3 {
    return this.globalTransform.origin;
  }

  set globalPosition(value: Vector3) {
    this.position = this.#worldToParent()?.mul(vectorFor("global_position", value)) ?? value;
  }

  /** The rotation and scale of `globalTransform`. */
  @property(VIEW)
  get globalBasis(): Basis {
    return this.globalTransform.basis;
  }

  set globalBasis(value: Basis) {
    this.basis = this.#worldToParent()?.basis.mul(value) ?? value;
  }

  /** The turn about each of the world's axes, in radians. */
  @property(VIEW)
  get globalRotation(): Vector3 {
    return this.globalBasis.getEuler();
  }

  set globalRotation(value: Vector3) {
    this.globalBasis = Basis.fromEuler(value).scaledLocal(this.globalBasis.getScale());
  }

  /** `globalRotation` in degrees. */
  @property(VIEW)
  get globalRotationDegrees(): Vector3 {
    return this.globalRotation.div(DEGREE);
  }

  set globalRotationDegrees(value: Vector3) {
    this.globalRotation = value.mul(DEGREE);
  }

  /** Emitted inside a tree when `visible` changes, on this node or on a 3D ancestor. */
  get visibilityChanged(): Signal {
    return new Signal(this, "visibility_changed");
  }

  /** The parent that this node moves with: null if that is not a `Node3D`, or with `topLevel`. */
  getParentNode3D(): Node3D | null {
    const { parent } = this[NODE];
    return !this.#topLevel && parent instanceof Node3D ? parent : null;
  }

  /** The world that it is in, whose `directSpaceState` casts rays. */
  getWorld3D(): World3D {
    return new World3D(this);
  }

  /** A point of the node's own space, in the world. */
  toGlobal(localPoint: Vector3): Vector3 {
    return this.globalTransform.mul(localPoint);
  }

  /** A point of the world, in the node's own space. */
  toLocal(globalPoint: Vector3): Vector3 {
    return this.globalTransform.affineInverse().mul(globalPoint);
  }

  /** Turns the node so that its -Z, or +Z with `useModelFront`, points at a place in the world. */
  lookAt(target: Vector3, up = Vector3.UP, useModelFront = false): void {
    const direction = target.sub(this.globalPosition);
    if (direction.isZeroApprox()) throw new Error(`"${this.name}" cannot look at its own position.`);
    const facing = Basis.lookingAt(direction, up, useModelFront);
    const local = this.#worldToParent()?.basis.mul(facing) ?? facing;
    this.rotation = local.getEuler(this.rotationOrder);
  }

  /** Moves the node to a place in the world, then does as `lookAt`. */
  lookAtFromPosition(position: Vector3, target: Vector3, up = Vector3.UP, useModelFront = false): void {
    this.globalPosition = position;
    this.lookAt(target, up, useModelFront);
  }

  /** Moves the node along its own axes, so its rotation and scale affect the step. */
  translate(offset: Vector3): void {
    this.position = this.#transform.mul(offset);
  }

  /** The same as `translate`. */
  translateObjectLocal(offset: Vector3): void {
    this.translate(offset);
  }

  /** Moves the node along the world's axes. */
  globalTranslate(offset: Vector3): void {
    this.globalPosition = this.globalPosition.add(offset);
  }

  /** Turns the node in place about a unit axis of its parent's space, in radians. */
  rotate(axis: Vector3, angle: float): void {
    this.basis = this.basis.rotated(axis, angle);
  }

  /** Turns the node about its parent's X axis, in radians. */
  rotateX(angle: float): void {
    this.rotate(Vector3.RIGHT, angle);
  }

  /** Turns the node about its parent's Y axis, in radians. */
  rotateY(angle: float): void {
    this.rotate(Vector3.UP, angle);
  }

  /** Turns the node about its parent's Z axis, in radians. */
  rotateZ(angle: float): void {
    this.rotate(Vector3.BACK, angle);
  }

  /** Turns the node about a unit axis of its own space, in radians. */
  rotateObjectLocal(axis: Vector3, angle: float): void {
    this.basis = this.basis.mul(new Basis(axis, angle));
  }

  /** Turns the node in place about a unit axis of the world, in radians. */
  globalRotate(axis: Vector3, angle: float): void {
    this.globalBasis = this.globalBasis.rotated(axis, angle);
  }

  /** Multiplies the scale along the node's own axes. */
  scaleObjectLocal(scale: Vector3): void {
    this.basis = this.basis.scaledLocal(scale);
  }

  /** Multiplies the scale along the world's axes. */
  globalScale(scale: Vector3): void {
    this.globalBasis = this.globalBasis.scaled(scale);
  }

  /** Removes scale and skew, and keeps the position and rotation. */
  orthonormalize(): void {
    this.basis = this.basis.orthonormalized();
  }

  /** Resets the position, rotation and scale. */
  setIdentity(): void {
    this.transform = Transform3D.IDENTITY;
  }

  /** Sets `visible` to true. */
  show(): void {
    this.visible = true;
  }

  /** Sets `visible` to false. */
  hide(): void {
    this.visible = false;
  }

  /** Whether this node and its unbroken line of 3D ancestors are all `visible`. */
  isVisibleInTree(): boolean {
    const { parent } = this[NODE];
    return this.visible && (!(parent instanceof Node3D) || parent.isVisibleInTree());
  }

  /** Whether `globalTransform` has no scale, as with lights and cameras. */
  isScaleDisabled(): boolean {
    return this.#isScaleDisabled;
  }

  /** Has `globalTransform` leave out the node's scale and its ancestors'. It is not saved. */
  setDisableScale(disable: boolean): void {
    this.#isScaleDisabled = disable;
    this.#forgetGlobal();
    if (this.isInsideTree()) {
      const transform = this.#transform;
      announce({ kind: "property", object: this, name: "transform", before: transform, after: transform });
    }
  }

  /** Has its gizmos redrawn once the running code has finished. Writing a property does that by itself. */
  updateGizmos(): void {
    gizmoPort.current?.update(this);
  }

  /** Its gizmos, the highest priority first. In a game it has none. */
  getGizmos<Kind extends Node3DGizmo = Node3DGizmo>(): Kind[] {
    return (gizmoPort.current?.of(this) ?? []) as Kind[];
  }

  /** In the editor, gives it a gizmo that no plugin made, until it leaves the scene. */
  addGizmo(gizmo: Node3DGizmo): void {
    gizmoPort.current?.add(this, gizmo);
  }

  /** Takes its gizmos off. Plugins are asked for theirs again at the next `updateGizmos`. */
  clearGizmos(): void {
    gizmoPort.current?.clear(this);
  }

  /** Selects the node and one subgizmo, or with -1 none. `transform` serves if the gizmo does not say where that is. */
  setSubgizmoSelection(gizmo: Node3DGizmo, id: int, transform = Transform3D.IDENTITY): void {
    gizmoPort.current?.selectSubgizmo(this, gizmo, id, transform);
  }

  /** Deselects its subgizmos. */
  clearSubgizmoSelection(): void {
    gizmoPort.current?.deselectSubgizmos(this);
  }

  /** Moves the node under another parent. By default it stays where it is in the world. */
  reparent(parent: Node, keepGlobalTransform = true): void {
    const before = this.#scaledGlobal();
    super.reparent(parent);
    if (keepGlobalTransform && !before.equals(this.#scaledGlobal())) this.globalTransform = before;
  }

  [NOTIFIED](what: int): void {
    super[NOTIFIED](what);
    if (what === Node.NOTIFICATION_PARENTED || what === Node.NOTIFICATION_UNPARENTED) this.#forgetGlobal();
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === "visible" && this.isInsideTree()) this.#tellVisibility();
  }

  #scaledGlobal(): Transform3D {
    return this.getParentNode3D()?.globalTransform.mul(this.#transform) ?? this.#transform;
  }

  /** A parent with a zero scale has no inverse, and is treated as not being there. */
  #worldToParent(): Transform3D | undefined {
    const parent = this.getParentNode3D()?.globalTransform;
    return parent?.basis.determinant() ? parent.affineInverse() : undefined;
  }

  #forgetGlobal(): void {
    if (!this.#global) return;
    this.#global = undefined;
    for (const child of childrenOf(this)) if (child instanceof Node3D) child.#forgetGlobal();
  }

  #tellVisibility(): void {
    this.notification(Node3D.NOTIFICATION_VISIBILITY_CHANGED);
    emit(this, "visibility_changed");
    for (const child of this.getChildren())
      if (child instanceof Node3D && child.visible) child.#tellVisibility();
  }
}

function vectorFor(name: string, value: Vector3): Vector3 {
  if (value instanceof Vector3) return value;
  throw new TypeError(`"${name}" takes a value of type Vector3, not ${String(value)}.`);
}
