import { Area2D, onready, type Sprite2D } from "pozzo";

/** The goal. It notices nobody until it is opened. */
export default class Den extends Area2D {
  @onready("Light") light!: Sprite2D;

  /** Lights the door and lets the player in. */
  open(): void {
    this.setDeferred("monitoring", true);
    this.createTween().tweenProperty(this.light, "modulate:a", 1, 0.5);
  }
}
