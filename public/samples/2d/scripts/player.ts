import {
  type AudioStreamPlayer,
  CharacterBody2D,
  exportRange,
  type float,
  Input,
  moveToward,
  onready,
  type Sprite2D,
  Vector2,
} from "pozzo";

/** Seconds by which a jump may come too late (past an edge) or too early (before landing). */
const JUMP_GRACE = 0.1;

/** The fox. It jumps higher the longer the key is held. */
export default class Player extends CharacterBody2D {
  /** Pixels a second. */
  @exportRange(0, 800) runSpeed: float = 330;
  /** Pixels a second, gained or lost each second. */
  @exportRange(0, 8000) acceleration: float = 2800;
  /** Pixels a second, upwards. */
  @exportRange(0, 1500) jumpSpeed: float = 760;

  @onready("Sprite") sprite!: Sprite2D;
  @onready("JumpSound") jumpSound!: AudioStreamPlayer;
  @onready("HurtSound") hurtSound!: AudioStreamPlayer;

  private start = Vector2.ZERO;
  private restScale = Vector2.ONE;
  private sinceFloor: float = Infinity;
  private sinceJumpKey: float = Infinity;

  _ready(): void {
    this.start = this.position;
    this.restScale = this.sprite.scale;
  }

  _physicsProcess(delta: float): void {
    const direction = Input.getAxis("move_left", "move_right");
    const speed = moveToward(this.velocity.x, direction * this.runSpeed, this.acceleration * delta);
    const isCutShort = this.velocity.y < 0 && !Input.isActionPressed("jump");
    this.velocity = this.velocity.withX(speed).add(this.getGravity().mul(isCutShort ? 2 * delta : delta));

    this.sinceFloor = this.isOnFloor() ? 0 : this.sinceFloor + delta;
    this.sinceJumpKey = Input.isActionJustPressed("jump") ? 0 : this.sinceJumpKey + delta;
    if (this.sinceFloor < JUMP_GRACE && this.sinceJumpKey < JUMP_GRACE) this.jump();

    const wasOnFloor = this.isOnFloor();
    this.moveAndSlide();
    if (this.isOnFloor() && !wasOnFloor) this.squash(1.25);

    if (direction !== 0) this.sprite.flipH = direction < 0;
    this.sprite.rotation = this.isOnFloor() ? (this.velocity.x / 3000) * Math.sin(this.position.x / 14) : 0;
    this.sprite.scale = this.sprite.scale.lerp(this.restScale, 12 * delta);
  }

  /** Sends the fox back to where it started. */
  hurt(): void {
    this.hurtSound.play();
    this.position = this.start;
    this.velocity = Vector2.ZERO;
    this.createTween().tweenProperty(this, "modulate:a", 1, 0.5).from(0);
  }

  private jump(): void {
    this.velocity = this.velocity.withY(-this.jumpSpeed);
    this.sinceFloor = this.sinceJumpKey = Infinity;
    this.jumpSound.play();
    this.squash(0.75);
  }

  /** Makes the sprite wide and low for a moment, or thin and tall if `amount` is below 1. */
  private squash(amount: float): void {
    this.sprite.scale = new Vector2(this.restScale.x * amount, this.restScale.y / amount);
  }
}
