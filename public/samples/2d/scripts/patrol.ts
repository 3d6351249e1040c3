import { exportRange, exportVar, type float, Node2D, TAU, Vector2 } from "pozzo";

/** Moves any 2D node back and forth, slowing at each end. */
export default class Patrol extends Node2D {
  /** From where the node starts to where it turns round. */
  @exportVar travel: Vector2 = new Vector2(100, 0);
  /** Seconds for the way there and back. */
  @exportRange(0.5, 20, 0.1) period: float = 4;

  private start = Vector2.ZERO;
  private age: float = 0;

  _ready(): void {
    this.start = this.position;
  }

  _physicsProcess(delta: float): void {
    this.age += delta;
    const progress = (1 - Math.cos((TAU * this.age) / this.period)) / 2;
    this.position = this.start.add(this.travel.mul(progress));
  }
}
