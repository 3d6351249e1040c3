import { Engine, exportRange, type float, Node3D, onready, tool } from "pozzo";

/** A sign that turns one way in the editor, and the other way in the game. */
@tool
export default class Sign extends Node3D {
  /** Radians a second. */
  @exportRange(0, 6, 0.1) turnSpeed: float = 1;

  @onready("Board") board!: Node3D;

  _process(delta: float): void {
    this.board.rotateY((Engine.isEditorHint() ? 1 : -1) * this.turnSpeed * delta);
  }
}
