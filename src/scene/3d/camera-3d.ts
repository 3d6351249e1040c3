import { engineClass, property } from "../../core/declare";
import { Node } from "../../core/node";
import { NOTIFIED } from "../../core/object-state";
import { PROPERTY_HINT_LAYERS_3D_RENDER } from "../../core/property-hints";
import { Plane, Projection, type Transform3D, Vector2, Vector3, Vector4 } from "../../variant";
import type { float, int } from "../../variant/variant-type";
import type { Environment } from "../resources/environment";
import { CAMERAS, DEFAULT_VIEW_SIZE, viewportAbove } from "../viewport";
import { Node3D } from "./node-3d";

const OFFSET = "-100,100,0.001,or_greater,or_less,hide_slider,suffix:m";

/** The eye of a 3D scene. It looks along its -Z. Screen points are pixels from its viewport's top left. */
@engineClass()
export class Camera3D extends Node3D {
  /** Far things look smaller. */
  static readonly PROJECTION_PERSPECTIVE = 0;
  /** Things keep their size at any distance. */
  static readonly PROJECTION_ORTHOGONAL = 1;
  /** Perspective through a window of `size` at the near plane, shifted by `frustumOffset`. */
  static readonly PROJECTION_FRUSTUM = 2;
  /** `fov` and `size` measure the width. */
  static readonly KEEP_WIDTH = 0;
  /** `fov` and `size` measure the height. */
  static readonly KEEP_HEIGHT = 1;

  /** The side of the view that `fov` and `size` measure. */
  @property({ choices: "Keep Width,Keep Height", setter: "setKeepAspectMode", getter: "getKeepAspectMode" })
  accessor keepAspect: int = 1;

  /** The layers that it sees. */
  @property({ hint: PROPERTY_HINT_LAYERS_3D_RENDER })
  accessor cullMask: int = 0xfffff;

  /** An environment for this camera, in place of the scene's. */
  @property()
  accessor environment: Environment | null = null;

  /** Shifts the view to the right. */
  @property({ range: OFFSET })
  accessor hOffset: float = 0;

  /** Shifts the view up. */
  @property({ range: OFFSET })
  accessor vOffset: float = 0;

  /** How depth is shown. */
  @property({ choices: "Perspective,Orthogonal,Frustum" })
  accessor projection: int = 0;

  /** Whether its viewport uses this camera before the others. */
  @property()
  accessor current: boolean = false;

  /** In perspective, the angle of view in degrees. */
  @property({ range: "1,179,0.1,suffix:°" })
  accessor fov: float = 75;

  /** In the other projections, the extent of the view. */
  @property({ range: "0.001,100,0.001,or_greater,suffix:m" })
  accessor size: float = 1;

  /** In the frustum projection, how far the window is off centre. */
  @property()
  accessor frustumOffset: Vector2 = Vector2.ZERO;

  /** Nothing closer is drawn. */
  @property({ range: "0.001,10,0.001,or_greater,suffix:m" })
  accessor near: float = 0.05;

  /** Nothing farther is drawn. */
  @property({ range: "0.01,4000,0.01,or_greater,suffix:m" })
  accessor far: float = 4000;

  constructor() {
    super();
    this.setDisableScale(true);
  }

  /** Makes this the only `current` camera of its viewport. */
  makeCurrent(): void {
    for (const camera of viewportAbove(this)?.[CAMERAS] ?? []) camera.current = camera === this;
    this.current = true;
  }

  /** Switches to perspective, with an angle in degrees. */
  setPerspective(fov: float, near: float, far: float): void {
    Object.assign(this, { projection: Camera3D.PROJECTION_PERSPECTIVE, fov, near, far });
  }

  /** Switches to an orthogonal view that is `size` metres across. */
  setOrthogonal(size: float, near: float, far: float): void {
    Object.assign(this, { projection: Camera3D.PROJECTION_ORTHOGONAL, size, near, far });
  }

  /** Switches to perspective through a window that is `size` across at the near plane, and `offset` off centre. */
  setFrustum(size: float, offset: Vector2, near: float, far: float): void {
    Object.assign(this, { projection: Camera3D.PROJECTION_FRUSTUM, size, frustumOffset: offset, near, far });
  }

  /** Where the view is taken from: the global transform with the offsets, and with no scale. */
  getCameraTransform(): Transform3D {
    return this.globalTransform.orthonormalized().translatedLocal(new Vector3(this.hOffset, this.vOffset, 0));
  }

  /** The projection, for the shape of its viewport. */
  getCameraProjection(): Projection {
    return projectionOf(this, this.#viewSize().aspect());
  }

  /** The screen point at which a point of the world is seen. Check `isPositionBehind` first. */
  unprojectPosition(worldPoint: Vector3): Vector2 {
    const { x, y, z } = this.getCameraTransform().inverse().mul(worldPoint);
    const clip = this.getCameraProjection().mul(new Vector4(x, y, z, 1));
    if (clip.w === 0) return Vector2.ZERO;
    return new Vector2(1 + clip.x / clip.w, 1 - clip.y / clip.w).mul(this.#viewSize()).div(2);
  }

  /** The point of the world that is seen at a screen point, `depth` metres ahead of the camera. */
  projectPosition(screenPoint: Vector2, depth: float): Vector3 {
    return this.getCameraTransform().mul(this.#localPoint(screenPoint, depth));
  }

  /** Where the ray through a screen point starts, in the world. */
  projectRayOrigin(screenPoint: Vector2): Vector3 {
    return this.projectPosition(
      screenPoint,
      this.projection === Camera3D.PROJECTION_ORTHOGONAL ? this.near : 0,
    );
  }

  /** The direction of the ray through a screen point, in the world. */
  projectRayNormal(screenPoint: Vector2): Vector3 {
    return this.getCameraTransform().basis.mul(this.projectLocalRayNormal(screenPoint));
  }

  /** The direction of the ray through a screen point, in the camera's own space. */
  projectLocalRayNormal(screenPoint: Vector2): Vector3 {
    return this.#localPoint(screenPoint, 0).directionTo(this.#localPoint(screenPoint, 1));
  }

  /** Whether a point of the world is behind the near plane. */
  isPositionBehind(worldPoint: Vector3): boolean {
    return -this.getCameraTransform().inverse().mul(worldPoint).z < this.near;
  }

  /** Whether a point of the world is in view. */
  isPositionInFrustum(worldPoint: Vector3): boolean {
    return !this.getFrustum().some((plane) => plane.isPointOver(worldPoint));
  }

  /** The planes around what is in view, facing out: near, far, left, top, right, bottom. */
  getFrustum(): Plane[] {
    const { x, y, z, w } = this.getCameraProjection();
    const transform = this.getCameraTransform();
    const side = (axis: "x" | "y" | "z", sign: number): Plane => {
      const [a, b, c, d] = [x, y, z, w].map((column) => sign * column[axis] - column.w);
      return transform.mul(new Plane(a, b, c, -d).normalized());
    };
    return [side("z", -1), side("z", 1), side("x", -1), side("y", 1), side("x", 1), side("y", -1)];
  }

  [NOTIFIED](what: int): void {
    super[NOTIFIED](what);
    if (what === Node.NOTIFICATION_ENTER_TREE) viewportAbove(this)?.[CAMERAS].add(this);
    if (what === Node.NOTIFICATION_EXIT_TREE) viewportAbove(this)?.[CAMERAS].delete(this);
  }

  #viewSize(): Vector2 {
    return (viewportAbove(this)?.getVisibleRect().size ?? DEFAULT_VIEW_SIZE).max(1);
  }

  #localPoint(screenPoint: Vector2, depth: float): Vector3 {
    const { x, y } = screenPoint.div(this.#viewSize());
    return pointInView(this.getCameraProjection(), 2 * x - 1, 1 - 2 * y, depth);
  }
}

/** A camera's projection for a view of any shape. `aspect` is width over height. */
export function projectionOf(camera: Camera3D, aspect: number): Projection {
  const { size, near, far } = camera;
  const byWidth = camera.keepAspect === Camera3D.KEEP_WIDTH;
  if (camera.projection === Camera3D.PROJECTION_ORTHOGONAL)
    return Projection.createOrthogonalAspect(size, aspect, near, far, byWidth);
  if (camera.projection !== Camera3D.PROJECTION_FRUSTUM)
    return Projection.createPerspective(camera.fov, aspect, near, far, byWidth);
  const { x, y } = camera.frustumOffset;
  const top = size / 2 / (byWidth ? aspect : 1);
  return Projection.createFrustum(x - top * aspect, x + top * aspect, y - top, y + top, near, far);
}

/** The point `depth` ahead, in the camera's space, that is seen at `x` and `y`, each from -1 to 1. */
export function pointInView(projection: Projection, x: number, y: number, depth: number): Vector3 {
  const center = projection.mul(new Vector4(0, 0, -depth, 1));
  return new Vector3(
    (x * center.w - center.x) / projection.x.x,
    (y * center.w - center.y) / projection.y.y,
    -depth,
  );
}
