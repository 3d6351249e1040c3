import { Area3D, type Node3D } from "pozzo";
import Player from "./player";

/** Lies just under the water, and sends a player who falls in back to the start. */
export default class Sea extends Area3D {
  onBodyEntered(body: Node3D): void {
    if (body instanceof Player) body.respawn();
  }
}
