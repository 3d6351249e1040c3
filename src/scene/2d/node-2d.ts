import { engineClass, property } from "../../core/declare";
import type { Node } from "../../core/node";
import { degToRad, type float, radToDeg, Transform2D, Vector2 } from "../../variant";
import { CanvasItem, parentItemOf, parentSpaceOf } from "./canvas-item";

/** The range hint of a 2D rotation. */
export const ANGLE_RANGE = "-360,360,0.1,or_less,or_greater,radians_as_degrees";

/** Differences below this come from taking a matrix apart, and are not worth a line in a file. */
const NOISE = 1e-9;

/** A node with a position, rotation and scale in 2D. */
@engineClass()
export class Node2D extends CanvasItem {
  /** Where it is relative to its parent, in pixels. */
  @property({ group: "Transform" })
  accessor position: Vector2 = Vector2.ZERO;

  /** How far it is turned clockwise relative to its parent, in radians. */
  @property({ group: "Transform", range: ANGLE_RANGE })
  accessor rotation: float = 0;

  /** How much it is stretched along each of its axes. */
  @property({ group: "Transform" })
  accessor scale: Vector2 = Vector2.ONE;

  /** How far its Y axis leans, in radians. */
  @property({ group: "Transform", range: "-89.9,89.9,0.1,radians_as_degrees" })
  accessor skew: float = 0;

  /** The `rotation` in degrees. */
  @property({ alias: true, shown: false })
  get rotationDegrees(): float {
    return radToDeg(this.rotation);
  }

  set rotationDegrees(value: float) {
    this.rotation = degToRad(value);
  }

  /** The position, rotation, scale and skew as one value. */
  @property({ alias: true, shown: false })
  get transform(): Transform2D {
    return this.getTransform();
  }

  set transform(value: Transform2D) {
    const { x, y } = this.getTransform();
    if (value.origin.distanceTo(this.position) > NOISE) this.position = value.origin;
    // A mirrored basis can be taken apart in two ways, so one that is unchanged keeps its parts.
    if (value.x.distanceTo(x) <= NOISE && value.y.distanceTo(y) <= NOISE) return;
    if (Math.abs(value.getRotation() - this.rotation) > NOISE) this.rotation = value.getRotation();
    if (value.getScale().distanceTo(this.scale) > NOISE) this.scale = value.getScale();
    if (Math.abs(value.getSkew() - this.skew) > NOISE) this.skew = value.getSkew();
  }

  /** Its transform on the canvas. */
  @property({ alias: true, shown: false })
  get globalTransform(): Transform2D {
    return this.getGlobalTransform();
  }

  set globalTransform(value: Transform2D) {
    const space = parentSpaceOf(this);
    if (space.determinant() !== 0) this.transform = space.affineInverse().mul(value);
  }

  /** Where it is on the canvas. */
  @property({ alias: true, shown: false })
  get globalPosition(): Vector2 {
    return this.globalTransform.origin;
  }

  set globalPosition(value: Vector2) {
    const space = parentSpaceOf(this);
    if (space.determinant() !== 0) this.position = space.affineInverse().mul(value);
  }

  /** Its rotation on the canvas, in radians. */
  @property({ alias: true, shown: false })
  get globalRotation(): float {
    return this.globalTransform.getRotation();
  }

  set globalRotation(value: float) {
    this.rotation = localFor(this, { rotation: value }).getRotation();
  }

  /** The `globalRotation` in degrees. */
  @property({ alias: true, shown: false })
  get globalRotationDegrees(): float {
    return radToDeg(this.globalRotation);
  }

  set globalRotationDegrees(value: float) {
    this.globalRotation = degToRad(value);
  }

  /** Its scale on the canvas. */
  @property({ alias: true, shown: false })
  get globalScale(): Vector2 {
    return this.globalTransform.getScale();
  }

  set globalScale(value: Vector2) {
    this.scale = parentItemOf(this) ? localFor(this, { scale: value }).getScale() : value;
  }

  /** Its skew on the canvas, in radians. */
  @property({ alias: true, shown: false })
  get globalSkew(): float {
    return this.globalTransform.getSkew();
  }

  set globalSkew(value: float) {
    this.skew = localFor(this, { skew: value }).getSkew();
  }

  /** Its place relative to its parent. */
  getTransform(): Transform2D {
    return new Transform2D(this.rotation, this.scale, this.skew, this.position);
  }

  /** Its place on the canvas. */
  getGlobalTransform(): Transform2D {
    return super.getGlobalTransform();
  }

  /** A point in its own coordinates, on the canvas. */
  toGlobal(localPoint: Vector2): Vector2 {
    return this.globalTransform.mul(localPoint);
  }

  /** A point of the canvas, in its own coordinates. */
  toLocal(globalPoint: Vector2): Vector2 {
    return this.globalTransform.affineInverse().mul(globalPoint);
  }

  /** How far it must turn for its X axis to face a point of the canvas, in radians. */
  getAngleTo(point: Vector2): float {
    return this.toLocal(point).mul(this.scale).angle();
  }

  /** Turns its X axis towards a point of the canvas. */
  lookAt(point: Vector2): void {
    this.rotate(this.getAngleTo(point));
  }

  /** Adds to the `rotation`. */
  rotate(radians: float): void {
    this.rotation += radians;
  }

  /** Adds to the `position`. */
  translate(offset: Vector2): void {
    this.position = this.position.add(offset);
  }

  /** Adds to the `globalPosition`. */
  globalTranslate(offset: Vector2): void {
    this.globalPosition = this.globalPosition.add(offset);
  }

  /** Multiplies the `scale`. */
  applyScale(ratio: Vector2): void {
    this.scale = this.scale.mul(ratio);
  }

  /** Moves along its own X axis. With `scaled`, the distance grows with its scale. */
  moveLocalX(delta: float, scaled = false): void {
    const axis = this.transform.x;
    this.translate((scaled ? axis : axis.normalized()).mul(delta));
  }

  /** Moves along its own Y axis. With `scaled`, the distance grows with its scale. */
  moveLocalY(delta: float, scaled = false): void {
    const axis = this.transform.y;
    this.translate((scaled ? axis : axis.normalized()).mul(delta));
  }

  /** Moves the node under another parent. By default it stays where it is on the canvas. */
  reparent(parent: Node, keepGlobalTransform = true): void {
    const before = this.globalTransform;
    super.reparent(parent);
    if (keepGlobalTransform) this.globalTransform = before;
  }
}

/** The local transform that would give a node's global one these parts. */
function localFor(node: Node2D, parts: { rotation?: float; scale?: Vector2; skew?: float }): Transform2D {
  const [space, now] = [parentSpaceOf(node), node.globalTransform];
  if (space.determinant() === 0) return node.transform;
  const { rotation = now.getRotation(), scale = now.getScale(), skew = now.getSkew() } = parts;
  return space.affineInverse().mul(new Transform2D(rotation, scale, skew, now.origin));
}
