import {
  type AudioStreamPlayer,
  type InputEvent,
  type int,
  type Node,
  Node3D,
  onready,
  type Timer,
} from "pozzo";
import Gem from "./gem";
import type Hud from "./hud";
import type Player from "./player";

/** The rules: collect every gem under Gems before the Clock runs out. It starts at the first move. */
export default class Game extends Node3D {
  @onready("Player") player!: Player;
  @onready("Gems") gems!: Node;
  @onready("Clock") clock!: Timer;
  @onready("Hud") hud!: Hud;
  @onready("WinSound") winSound!: AudioStreamPlayer;
  @onready("LoseSound") loseSound!: AudioStreamPlayer;

  private state: "waiting" | "playing" | "over" = "waiting";
  private score: int = 0;
  private goal: int = 0;

  _ready(): void {
    const gems = this.gems.getChildren().filter((child) => child instanceof Gem);
    for (const gem of gems) gem.collected.connect(this.onGemCollected);
    this.goal = gems.length;
    this.hud.showScore(this.score, this.goal);
    this.hud.showTime(this.clock.waitTime);
    this.hud.showMessage(`Find ${this.goal} gems!`, "Move to start the clock");
  }

  _process(): void {
    if (this.state === "playing") this.hud.showTime(this.clock.timeLeft);
  }

  _unhandledInput(event: InputEvent): void {
    if (event.isActionPressed("restart")) this.getTree().reloadCurrentScene();
  }

  onPlayerWalked(): void {
    if (this.state !== "waiting") return;
    this.state = "playing";
    this.clock.start();
    this.hud.hideMessage();
  }

  onGemCollected(): void {
    if (this.state === "over") return;
    this.score++;
    this.hud.showScore(this.score, this.goal);
    if (this.score < this.goal) return;
    const seconds = this.clock.waitTime - this.clock.timeLeft;
    this.finish(`You win, in ${seconds.toFixed(1)} seconds!`, this.winSound);
  }

  onClockTimeout(): void {
    this.hud.showTime(0);
    this.finish("Time is up!", this.loseSound);
  }

  private finish(message: string, sound: AudioStreamPlayer): void {
    this.state = "over";
    this.clock.stop();
    this.player.isControlled = false;
    this.hud.showMessage(message, "Press R to play again");
    sound.play();
  }
}
