import { Area2D, type Node2D } from "pozzo";
import Player from "./player";

/** An area that hurts the player: the water, or a burr. */
export default class Hazard extends Area2D {
  _onBodyEntered(body: Node2D): void {
    if (body instanceof Player) body.hurt();
  }
}
