import { Area3D, type AudioStreamPlayer, type float, type Node3D, onready, signal, Vector3 } from "pozzo";

/** Spins until the player touches it. Its collision mask has only the player's layer. */
export default class Gem extends Area3D {
  /** Emitted once, at the touch. */
  readonly collected = signal();

  @onready("Model") model!: Node3D;
  @onready("Sound") sound!: AudioStreamPlayer;

  private age: float = 0;
  private isCollected = false;

  _process(delta: float): void {
    this.age += delta;
    this.model.rotateY(2 * delta);
    this.model.position = Vector3.UP.mul(0.08 * Math.sin(3 * this.age));
  }

  onBodyEntered(): void {
    if (this.isCollected) return;
    this.isCollected = true;
    this.collected.emit();
    this.sound.play();

    const tween = this.createTween();
    tween.tweenProperty(this, "position:y", this.position.y + 1.2, 0.4);
    tween.parallel().tweenProperty(this.model, "scale", Vector3.ONE.mul(0.05), 0.4);
    tween.tweenCallback(this.queueFree);
  }
}
