import { derive } from "../../core/changes";
import { engineClass, property } from "../../core/declare";
import { Engine } from "../../core/engine";
import * as lifecycle from "../../core/node-lifecycle";
import { NOTIFIED, PROPERTY_CHANGED } from "../../core/object-state";
import { WrongTypeError } from "../../core/property-info";
import { clampf, type float, type int, lerpAngle, Transform2D, Vector2 } from "../../variant";
import { CAMERAS_2D, DEFAULT_VIEW_SIZE, type Viewport, viewportAbove } from "../viewport";
import { Node2D } from "./node-2d";

const NO_LIMIT = 10_000_000;

function checkZoom(_: Camera2D, { x, y }: Vector2): void {
  if (!x || !y) throw new WrongTypeError(`"zoom" cannot be 0 along an axis.`);
}

/** Scrolls a game's 2D world so that the view follows this node. What is on a `CanvasLayer` stays put. */
@engineClass()
export class Camera2D extends Node2D {
  /** The node is at the top left corner of the view. */
  static readonly ANCHOR_MODE_FIXED_TOP_LEFT = 0;
  /** The node is in the middle of the view. */
  static readonly ANCHOR_MODE_DRAG_CENTER = 1;
  /** Smoothing moves in physics steps. */
  static readonly CAMERA2D_PROCESS_PHYSICS = 0;
  /** Smoothing moves in frames. */
  static readonly CAMERA2D_PROCESS_IDLE = 1;

  #viewport: Viewport | null = null;
  /** Where it is heading, where smoothing has got to, and its angle. Unset until it first looks. */
  #aim: { target: Vector2; place: Vector2; angle: float } | undefined;

  /** Moves the view, even past the limits. It suits a screen shake. */
  @property()
  accessor offset: Vector2 = Vector2.ZERO;

  /** Where in the view the node is. */
  @property({ choices: "Fixed Top Left,Drag Center" })
  accessor anchorMode: int = 1;

  /** Whether the view stays upright when the node turns. */
  @property({ getter: "isIgnoringRotation" })
  accessor ignoreRotation: boolean = true;

  /** Whether it can be the current camera. The first enabled one to enter the tree is. */
  @property()
  accessor enabled: boolean = true;

  /** How much larger things look: (2, 2) shows a quarter of the area. */
  @property({ before: checkZoom })
  accessor zoom: Vector2 = Vector2.ONE;

  /** Whether smoothing moves in physics steps or in frames. */
  @property({ choices: "Physics,Idle" })
  accessor processCallback: int = 1;

  /** Whether the limits apply. */
  @property({ group: "Limit" })
  accessor limitEnabled: boolean = true;

  /** The view shows nothing to the left of this, in pixels of the world. */
  @property({ group: "Limit" })
  accessor limitLeft: int = -NO_LIMIT;

  /** The view shows nothing above this, in pixels of the world. */
  @property({ group: "Limit" })
  accessor limitTop: int = -NO_LIMIT;

  /** The view shows nothing to the right of this, in pixels of the world. */
  @property({ group: "Limit" })
  accessor limitRight: int = NO_LIMIT;

  /** The view shows nothing below this, in pixels of the world. */
  @property({ group: "Limit" })
  accessor limitBottom: int = NO_LIMIT;

  /** Whether a smoothed view slows down before a limit, and does not stop short. */
  @property({ group: "Limit", setter: "setLimitSmoothingEnabled", getter: "isLimitSmoothingEnabled" })
  accessor limitSmoothed: boolean = false;

  /** Whether the view glides after the node. */
  @property({ group: "Position Smoothing" })
  accessor positionSmoothingEnabled: boolean = false;

  /** How quickly the view catches up. */
  @property({ group: "Position Smoothing", range: "0,20,0.1,or_greater" })
  accessor positionSmoothingSpeed: float = 5;

  /** Whether the view turns after the node little by little. It needs `ignoreRotation` off. */
  @property({ group: "Rotation Smoothing" })
  accessor rotationSmoothingEnabled: boolean = false;

  /** How quickly the view's angle catches up. */
  @property({ group: "Rotation Smoothing", range: "0,20,0.1,or_greater" })
  accessor rotationSmoothingSpeed: float = 5;

  /** Whether the view stays while the node is between the left and right margins. */
  @property({ group: "Drag" })
  accessor dragHorizontalEnabled: boolean = false;

  /** Whether the view stays while the node is between the top and bottom margins. */
  @property({ group: "Drag" })
  accessor dragVerticalEnabled: boolean = false;

  /** How far the node may go left before the view follows, as a part of the way to the view's edge. */
  @property({ group: "Drag", range: "0,1,0.01" })
  accessor dragLeftMargin: float = 0.2;

  /** How far the node may go up before the view follows, as a part of the way to the view's edge. */
  @property({ group: "Drag", range: "0,1,0.01" })
  accessor dragTopMargin: float = 0.2;

  /** How far the node may go right before the view follows, as a part of the way to the view's edge. */
  @property({ group: "Drag", range: "0,1,0.01" })
  accessor dragRightMargin: float = 0.2;

  /** How far the node may go down before the view follows, as a part of the way to the view's edge. */
  @property({ group: "Drag", range: "0,1,0.01" })
  accessor dragBottomMargin: float = 0.2;

  /** Whether its viewport looks through it. */
  isCurrent(): boolean {
    return this.#viewport?.getCamera2D() === this;
  }

  /** Has its viewport look through it. It must be enabled, and in the tree. */
  makeCurrent(): void {
    const viewport = this.#viewport;
    if (!viewport || !this.enabled)
      throw new Error(`"${this.name}" can be the current camera only while it is enabled and in the tree.`);
    viewport[CAMERAS_2D] = [this, ...viewport[CAMERAS_2D].filter((camera) => camera !== this)];
    this.resetSmoothing();
  }

  /** Brings the view up to date now, and not at the end of the frame. */
  forceUpdateScroll(): void {
    this.#scroll(0);
  }

  /** Jumps to where smoothing is heading. */
  resetSmoothing(): void {
    this.#scroll(Infinity);
  }

  /** Aims at the node itself, whatever the drag margins allow. */
  align(): void {
    if (this.#aim) this.#aim.target = this.globalPosition;
    this.#scroll(0);
  }

  /** The point of the world that the view is heading for. */
  getTargetPosition(): Vector2 {
    return this.#aim?.target ?? this.globalPosition;
  }

  /** The point of the world in the middle of the view, after smoothing, limits and offset. */
  getScreenCenterPosition(): Vector2 {
    return this.#view().mul(this.#size.div(2));
  }

  /** How far the view is turned, in radians. */
  getScreenRotation(): float {
    return this.ignoreRotation ? 0 : (this.#aim?.angle ?? this.globalRotation);
  }

  [NOTIFIED](what: int): void {
    super[NOTIFIED](what);
    if (what === lifecycle.INTERNAL_PROCESS) this.#scroll(this.processCallback && this.getProcessDeltaTime());
    else if (what === lifecycle.INTERNAL_PHYSICS_PROCESS && !this.processCallback)
      this.#scroll(this.getPhysicsProcessDeltaTime());
    else if (what === lifecycle.ENTER_TREE) this.#enter();
    else if (what === lifecycle.EXIT_TREE) this.#exit();
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name !== "enabled" || !this.#viewport) return;
    // At the end of the list, it does not take over from a camera that is current.
    this.#exit();
    this.#enter();
  }

  get #size(): Vector2 {
    return this.#viewport?.getVisibleRect().size ?? DEFAULT_VIEW_SIZE;
  }

  /** From the node to the top left corner of the view, in the world, before any turn. */
  get #toCorner(): Vector2 {
    return this.anchorMode ? this.#size.div(this.zoom).div(-2) : Vector2.ZERO;
  }

  #enter(): void {
    this.#viewport = viewportAbove(this);
    this.#viewport?.[CAMERAS_2D].push(this);
    if (Engine.isEditorHint()) return;
    lifecycle.setInternalProcess(this, true);
    lifecycle.setInternalPhysicsProcess(this, true);
    this.#scroll(0);
    // A script may yet place it in `_ready`, and the view should not glide there.
    this.#aim = undefined;
  }

  #exit(): void {
    const viewport = this.#viewport;
    if (!viewport) return;
    const wasCurrent = viewport[CAMERAS_2D].find((camera) => camera === this || camera.enabled) === this;
    viewport[CAMERAS_2D] = viewport[CAMERAS_2D].filter((camera) => camera !== this);
    [this.#viewport, this.#aim] = [null, undefined];
    if (wasCurrent && !viewport.getCamera2D() && !Engine.isEditorHint())
      derive(() => (viewport.canvasTransform = Transform2D.IDENTITY));
  }

  #scroll(delta: float): void {
    const viewport = this.#viewport;
    if (!viewport || !this.isCurrent() || Engine.isEditorHint()) return;
    const [wanted, angle] = [this.globalPosition, this.globalRotation];
    const aim = (this.#aim ??= { target: wanted, place: this.#limited(wanted), angle });
    const weight = (isSmoothed: boolean, speed: float): float =>
      isSmoothed && delta < Infinity ? 1 - Math.exp(-Math.max(speed, 0) * delta) : 1;
    aim.target = this.#dragged(aim.target, wanted);
    if (this.limitSmoothed) aim.target = this.#limited(aim.target);
    aim.place = aim.place.lerp(
      aim.target,
      weight(this.positionSmoothingEnabled, this.positionSmoothingSpeed),
    );
    aim.angle = lerpAngle(
      aim.angle,
      angle,
      weight(this.rotationSmoothingEnabled, this.rotationSmoothingSpeed),
    );
    const transform = this.#view().affineInverse();
    if (!transform.equals(viewport.canvasTransform)) derive(() => (viewport.canvasTransform = transform));
  }

  /** From the viewport's pixels to the world. */
  #view(): Transform2D {
    const angle = this.getScreenRotation();
    const place = this.#limited(this.#aim?.place ?? this.globalPosition).add(this.offset);
    return new Transform2D(angle, Vector2.ONE.div(this.zoom), 0, place.add(this.#toCorner.rotated(angle)));
  }

  #dragged({ x, y }: Vector2, to: Vector2): Vector2 {
    const reach = this.#toCorner.abs();
    return new Vector2(
      this.dragHorizontalEnabled
        ? clampf(x, to.x - reach.x * this.dragRightMargin, to.x + reach.x * this.dragLeftMargin)
        : to.x,
      this.dragVerticalEnabled
        ? clampf(y, to.y - reach.y * this.dragBottomMargin, to.y + reach.y * this.dragTopMargin)
        : to.y,
    );
  }

  #limited(place: Vector2): Vector2 {
    if (!this.limitEnabled) return place;
    const [toCorner, size] = [this.#toCorner, this.#size.div(this.zoom)];
    const corner = place.add(toCorner);
    // Limits that are closer together than the view is wide go in its middle.
    const fit = (at: float, low: float, high: float): float =>
      low > high ? (low + high) / 2 : clampf(at, low, high);
    return new Vector2(
      fit(corner.x, this.limitLeft, this.limitRight - size.x),
      fit(corner.y, this.limitTop, this.limitBottom - size.y),
    ).sub(toCorner);
  }
}
