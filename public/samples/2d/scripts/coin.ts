import {
  Area2D,
  type AudioStreamPlayer,
  exportRange,
  type float,
  type int,
  onready,
  signal,
  type Sprite2D,
  Tween,
} from "pozzo";

/** A coin. Its collision mask holds only the player's layer, so any body that enters is the player. */
export default class Coin extends Area2D {
  /** Emitted once, when the player touches the coin. */
  readonly collected = signal<[points: int]>();

  /** What it adds to the score. */
  @exportRange(1, 100) points: int = 10;

  @onready("Sprite") sprite!: Sprite2D;
  @onready("Sound") sound!: AudioStreamPlayer;

  private age: float = 0;

  _process(delta: float): void {
    this.age += delta;
    // Starting from the coin's place makes a row of them ripple.
    this.sprite.position = this.sprite.position.withY(3 * Math.sin(4 * this.age + this.position.x / 60));
  }

  _onBodyEntered(): void {
    this.setDeferred("monitoring", false);
    this.collected.emit(this.points);
    this.sound.play();

    const tween = this.createTween().setTrans(Tween.TRANS_QUAD).setEase(Tween.EASE_OUT);
    tween.tweenProperty(this, "position:y", this.position.y - 48, 0.4);
    tween.parallel().tweenProperty(this, "modulate:a", 0, 0.4);
    tween.tweenCallback(this.queueFree);
  }
}
