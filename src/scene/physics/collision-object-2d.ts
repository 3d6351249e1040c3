import { engineClass, property } from "../../core/declare";
import { WARNINGS } from "../../core/node-state";
import { PROPERTY_HINT_LAYERS_2D_PHYSICS } from "../../core/property-hints";
import { Signal } from "../../core/signal";
import type { int } from "../../variant";
import { Node2D } from "../2d/node-2d";
import type { InputEvent } from "../input";
import type { Viewport } from "../viewport";
import { shapeWarning } from "./body-rules";
import { hasLayer, withLayer } from "./layers";
import { RELATIONS, Relations } from "./space";

const LAYERS = { group: "Collision", hint: PROPERTY_HINT_LAYERS_2D_PHYSICS };

/** The base of 2D bodies and areas. Its shapes are its `CollisionShape2D` and `CollisionPolygon2D` children. */
@engineClass({ abstract: true })
export class CollisionObject2D extends Node2D {
  /** While its processing is disabled, it is out of physics. */
  static readonly DISABLE_MODE_REMOVE = 0;
  /** While its processing is disabled, it is a static body. */
  static readonly DISABLE_MODE_MAKE_STATIC = 1;
  /** Disabling its processing does not affect physics. */
  static readonly DISABLE_MODE_KEEP_ACTIVE = 2;

  readonly [RELATIONS] = new Relations();

  /** What becomes of it while its `processMode`, or the one that it inherits, is Disabled. */
  @property({ choices: "Remove,Make Static,Keep Active" })
  accessor disableMode: int = 0;

  /** The physics layers that it is in. */
  @property(LAYERS)
  accessor collisionLayer: int = 1;

  /** The physics layers that it is stopped by, or detects. */
  @property(LAYERS)
  accessor collisionMask: int = 1;

  /** Whether it hears the mouse and touches. It must also be visible, and in some layer. */
  @property({ group: "Input", setter: "setPickable", getter: "isPickable" })
  accessor inputPickable: boolean = true;

  /** Called with each event that `inputEvent` is emitted for, just before that. */
  _inputEvent?(viewport: Viewport, event: InputEvent, shapeIdx: int): void;
  /** Called when the mouse comes over it. */
  _mouseEnter?(): void;
  /** Called when the mouse leaves it. */
  _mouseExit?(): void;

  /** Emitted at the next physics step for an unhandled click, touch or move over one of its shapes. */
  get inputEvent(): Signal<[viewport: Viewport, event: InputEvent, shapeIdx: int]> {
    return new Signal(this, "input_event");
  }

  /** Emitted when the mouse comes over it. */
  get mouseEntered(): Signal {
    return new Signal(this, "mouse_entered");
  }

  /** Emitted when the mouse leaves it. */
  get mouseExited(): Signal {
    return new Signal(this, "mouse_exited");
  }

  /** Whether `collisionLayer` has a layer, from 1 to 32. */
  getCollisionLayerValue(layerNumber: int): boolean {
    return hasLayer(this.collisionLayer, layerNumber);
  }

  /** Adds a layer, from 1 to 32, to `collisionLayer`, or takes it out. */
  setCollisionLayerValue(layerNumber: int, value: boolean): void {
    this.collisionLayer = withLayer(this.collisionLayer, layerNumber, value);
  }

  /** Whether `collisionMask` has a layer, from 1 to 32. */
  getCollisionMaskValue(layerNumber: int): boolean {
    return hasLayer(this.collisionMask, layerNumber);
  }

  /** Adds a layer, from 1 to 32, to `collisionMask`, or takes it out. */
  setCollisionMaskValue(layerNumber: int, value: boolean): void {
    this.collisionMask = withLayer(this.collisionMask, layerNumber, value);
  }

  /** What stands for it in a query's `exclude`. In Pozzo that is the node itself. */
  getRid(): this {
    return this;
  }

  [WARNINGS](): (string | false)[] {
    return [shapeWarning(this, "2D")];
  }
}
