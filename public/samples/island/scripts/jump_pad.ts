import {
  type AudioStreamPlayer,
  exportRange,
  exportToolButton,
  exportVar,
  type float,
  globalClass,
  Marker3D,
  Node3D,
  tool,
  Vector3,
} from "pozzo";
import Player from "../game/player";

/** A pad that throws what steps on it to a target. The Scene dock warns while it cannot. */
@tool
@globalClass
export default class JumpPad extends Node3D {
  /** Where the jump ends. */
  @exportVar target: Node3D | null = null;

  /** How high above the pad the jump goes. */
  @exportRange(0.5, 20, 0.1, "suffix:m") height: float = 3;

  /** Adds a marker ahead of the pad, and makes it the target. */
  @exportToolButton("Add a Target", "Add")
  addTarget(): void {
    const marker = new Marker3D();
    marker.name = "Landing";
    marker.position = new Vector3(0, 0, -4);
    this.addChild(marker);
    marker.owner = this.getTree().editedSceneRoot;
    this.target = marker;
  }

  /** Throws a player along the arc that peaks at `height` and comes down on the target. */
  onBodyEntered(body: Node3D): void {
    if (!(body instanceof Player) || !this.target) return;
    const gravity = body.getGravity().length();
    const way = this.target.globalPosition.sub(body.globalPosition);
    const timeUp = Math.sqrt((2 * this.height) / gravity);
    const timeDown = Math.sqrt((2 * Math.max(this.height - way.y, 0)) / gravity);
    body.launch(way.div(timeUp + timeDown).withY(gravity * timeUp));
    this.getNode<AudioStreamPlayer>("Sound").play();
  }

  _getConfigurationWarnings(): string[] {
    if (!this.target) return ["The pad has no target. Press Add a Target in the Inspector."];
    const rise = this.target.globalPosition.y - this.globalPosition.y;
    return rise > this.height ? ["The target is higher than the jump. Raise Height."] : [];
  }
}
