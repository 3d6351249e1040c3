import {
  type AudioStreamPlayer,
  CharacterBody3D,
  exportRange,
  type float,
  Input,
  lerpAngle,
  type Node3D,
  onready,
  signal,
  Vector2,
  Vector3,
} from "pozzo";

/** A jump still counts for this many seconds after walking off an edge, or before landing. */
const JUMP_GRACE = 0.12;
const TURN_RATE = 14;

/** Walks and jumps. Up is north, which is away from the camera. */
export default class Player extends CharacterBody3D {
  /** Emitted in each physics step in which a direction is held. */
  readonly walked = signal();

  /** The top walking speed. */
  @exportRange(1, 10, 0.1, "suffix:m/s") speed: float = 4.2;

  /** How quickly the player starts, stops and steers. */
  @exportRange(5, 100, 1, "suffix:m/s²") acceleration: float = 36;

  /** How high a jump goes. */
  @exportRange(0.2, 4, 0.05, "suffix:m") jumpHeight: float = 1.45;

  @onready("Model") model!: Node3D;
  @onready("JumpSound") jumpSound!: AudioStreamPlayer;
  @onready("SplashSound") splashSound!: AudioStreamPlayer;

  /** Whether the keys move the player. */
  isControlled = true;

  private start = Vector3.ZERO;
  private isLaunched = false;
  private sinceFloor: float = Infinity;
  private sinceJumpPressed: float = Infinity;

  _ready(): void {
    this.start = this.globalPosition;
  }

  _physicsProcess(delta: float): void {
    if (!this.isLaunched) {
      this.walk(delta);
      this.jumpIfAsked(delta);
    }
    this.velocity = this.velocity.add(this.getGravity().mul(delta));
    this.moveAndSlide();
    if (this.isOnFloor()) this.isLaunched = false;
  }

  /** Throws the player, who cannot steer until landing. */
  launch(velocity: Vector3): void {
    this.velocity = velocity;
    this.isLaunched = true;
    this.stretch();
  }

  /** Goes back to the start, with a splash. */
  respawn(): void {
    this.globalPosition = this.start;
    this.velocity = Vector3.ZERO;
    this.splashSound.play();
    this.stretch();
  }

  private walk(delta: float): void {
    const input = this.isControlled
      ? Input.getVector("move_left", "move_right", "move_forward", "move_back")
      : Vector2.ZERO;
    const wanted = new Vector3(input.x * this.speed, this.velocity.y, input.y * this.speed);
    this.velocity = this.velocity.moveToward(wanted, this.acceleration * delta);
    if (input.isZeroApprox()) return;

    const { rotation } = this.model;
    const heading = Math.atan2(input.x, input.y);
    this.model.rotation = rotation.withY(lerpAngle(rotation.y, heading, TURN_RATE * delta));
    this.walked.emit();
  }

  private jumpIfAsked(delta: float): void {
    const isPressed = this.isControlled && Input.isActionJustPressed("jump");
    this.sinceJumpPressed = isPressed ? 0 : this.sinceJumpPressed + delta;
    this.sinceFloor = this.isOnFloor() ? 0 : this.sinceFloor + delta;
    if (this.sinceJumpPressed > JUMP_GRACE || this.sinceFloor > JUMP_GRACE) return;

    this.sinceJumpPressed = this.sinceFloor = Infinity;
    this.velocity = this.velocity.withY(Math.sqrt(2 * this.getGravity().length() * this.jumpHeight));
    this.jumpSound.play();
    this.stretch();
  }

  private stretch(): void {
    this.model.scale = new Vector3(0.75, 1.3, 0.75);
    this.createTween().tweenProperty(this.model, "scale", Vector3.ONE, 0.3);
  }
}
