import { Camera3D, exportRange, exportVar, type float, type Node3D, Vector3 } from "pozzo";

/** Glides after its target, keeping the distance and the angle that it has in the scene. */
export default class FollowCamera extends Camera3D {
  /** The node to follow. */
  @exportVar target: Node3D | null = null;

  /** The higher this is, the sooner the camera catches up. */
  @exportRange(1, 20, 0.5) stiffness: float = 5;

  private offset = Vector3.ZERO;

  _ready(): void {
    if (this.target) this.offset = this.globalPosition.sub(this.target.globalPosition);
    this.makeCurrent();
  }

  _physicsProcess(delta: float): void {
    if (!this.target) return;
    const wanted = this.target.globalPosition.add(this.offset);
    this.globalPosition = this.globalPosition.lerp(wanted, 1 - Math.exp(-this.stiffness * delta));
  }
}
