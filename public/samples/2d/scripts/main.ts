import {
  type AudioStreamPlayer,
  exportRange,
  type InputEvent,
  type int,
  Node2D,
  onready,
  type Timer,
} from "pozzo";
import { loadBestScore, saveBestScore } from "./best_score";
import type Coin from "./coin";
import type Den from "./den";
import type Hud from "./hud";
import type Player from "./player";

/** The rules: collect every coin, then reach the den before the clock runs out. */
export default class Main extends Node2D {
  /** Points for each second that is left on reaching the den. */
  @exportRange(0, 50) timeBonus: int = 5;

  @onready("Player") player!: Player;
  @onready("Coins") coins!: Node2D;
  @onready("Den") den!: Den;
  @onready("Hud") hud!: Hud;
  @onready("Clock") clock!: Timer;
  @onready("WinSound") winSound!: AudioStreamPlayer;
  @onready("LoseSound") loseSound!: AudioStreamPlayer;

  private score: int = 0;
  private best: int = 0;
  private coinsLeft: int = 0;

  private get secondsLeft(): int {
    return Math.ceil(this.clock.timeLeft);
  }

  _ready(): void {
    this.best = loadBestScore();
    this.hud.showBest(this.best);
    this.coinsLeft = this.coins.getChildCount();
    for (const coin of this.coins.getChildren<Coin>()) coin.collected.connect(this.onCoinCollected);
  }

  _process(): void {
    this.hud.showTime(this.secondsLeft);
  }

  _unhandledInput(event: InputEvent): void {
    if (event.isActionPressed("restart")) this.getTree().reloadCurrentScene();
  }

  _onDenBodyEntered(): void {
    const bonus = this.secondsLeft * this.timeBonus;
    this.addPoints(bonus);
    this.winSound.play();
    this.endRound(`Home! Time bonus: ${bonus}`);
  }

  _onClockTimeout(): void {
    this.loseSound.play();
    this.endRound("Out of time!");
  }

  private onCoinCollected(points: int): void {
    this.addPoints(points);
    this.coinsLeft -= 1;
    if (this.coinsLeft > 0) return;
    this.den.open();
    this.hud.showHint("The den is open. Run home!");
  }

  private addPoints(points: int): void {
    this.score += points;
    this.hud.showScore(this.score);
    if (this.score <= this.best) return;
    this.best = this.score;
    this.hud.showBest(this.best);
    saveBestScore(this.best);
  }

  private endRound(headline: string): void {
    this.clock.paused = true;
    this.player.queueFree();
    this.hud.showResult(headline, `You scored ${this.score}`, "Press R to play again");
  }
}
