import { Camera3D } from "../../scene";
import { viewportAbove } from "../../scene/viewport";
import { clampf, Plane, type Rect2, type Transform3D, Vector2, Vector3 } from "../../variant";
import type { Ray } from "./local-space";

/** The editor's camera at one moment, for quickly relating many points of the world to pixels. */
export class Lens {
  readonly transform: Transform3D;
  readonly isOrthogonal: boolean;
  readonly #toView: Transform3D;
  readonly #middle: Vector2;
  /** The pixels that a metre covers, one metre ahead. */
  readonly #zoom: number;

  constructor(readonly camera: Camera3D) {
    this.transform = camera.getCameraTransform();
    this.isOrthogonal = camera.projection === Camera3D.PROJECTION_ORTHOGONAL;
    this.#toView = this.transform.inverse();
    this.#middle = viewportAbove(camera)!.getVisibleRect().size.max(1).div(2);
    this.#zoom = camera.getCameraProjection().y.y * this.#middle.y;
  }

  /** How far ahead of the camera a point is. */
  depthOf(place: Vector3): number {
    return this.transform.origin.sub(place).dot(this.transform.basis.z);
  }

  metresPerPixel(depth: number): number {
    return (this.isOrthogonal ? 1 : depth) / this.#zoom;
  }

  /** The direction in which a point is seen. */
  sightTo(place: Vector3): Vector3 {
    return this.isOrthogonal ? this.transform.basis.z.neg() : this.transform.origin.directionTo(place);
  }

  /** The pixel of a point, unless it is behind the camera. */
  toScreen(place: Vector3): Vector2 | undefined {
    const seen = this.#toView.mul(place);
    return -seen.z >= this.camera.near ? this.#project(seen) : undefined;
  }

  rayThrough(point: Vector2): Ray {
    const { x, y } = point.sub(this.#middle).div(this.#zoom);
    const { basis, origin } = this.transform;
    return this.isOrthogonal
      ? { origin: this.transform.mul(new Vector3(x, -y, 0)), direction: basis.z.neg() }
      : { origin, direction: basis.mul(new Vector3(x, -y, -1).normalized()) };
  }

  /** How many pixels a line of the world passes from a pixel, and how far ahead it is there. */
  nearestOnSegment(
    from: Vector3,
    to: Vector3,
    point: Vector2,
  ): { pixels: number; depth: number } | undefined {
    const edge = -this.camera.near;
    const [a, b] = [this.#toView.mul(from), this.#toView.mul(to)];
    if (a.z > edge && b.z > edge) return undefined;
    const [start, end] = [a, b].map((it) => (it.z > edge ? a.lerp(b, (edge - a.z) / (b.z - a.z)) : it));
    const first = this.#project(start);
    const span = this.#project(end).sub(first);
    const part = clampf(point.sub(first).dot(span) / span.lengthSquared() || 0, 0, 1);
    // In perspective, it is the inverse of the depth that changes evenly across the screen.
    const z = this.isOrthogonal
      ? start.z + (end.z - start.z) * part
      : 1 / ((1 - part) / start.z + part / end.z);
    return { pixels: point.distanceTo(first.add(span.mul(part))), depth: -z };
  }

  /** The planes around what a rectangle of the view shows, facing out: left, top, right, bottom, near, far. */
  frustumOf(rect: Rect2): Plane[] {
    const { position, end } = rect.abs().grow(0.5);
    const corners = [new Vector2(position.x, end.y), position, new Vector2(end.x, position.y), end];
    const ahead = corners.map((corner) => this.rayThrough(corner));
    const sides = ahead.map(({ origin, direction }, at) => {
      const next = ahead[(at + 1) % 4];
      const across = next.origin.add(next.direction).sub(origin.add(direction));
      return new Plane(across.cross(direction).normalized(), origin);
    });
    return [...sides, ...this.camera.getFrustum().slice(0, 2)];
  }

  #project({ x, y, z }: Vector3): Vector2 {
    const metres = this.metresPerPixel(-z);
    return new Vector2(this.#middle.x + x / metres, this.#middle.y - y / metres);
  }
}
