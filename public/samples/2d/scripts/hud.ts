import { CanvasLayer, Color, type ColorRect, type int, type Label, onready } from "pozzo";

/** The clock turns red with this many seconds left. */
const HURRY = 10;

/** The text over the game. */
export default class Hud extends CanvasLayer {
  @onready("Score") score!: Label;
  @onready("Time") time!: Label;
  @onready("Best") best!: Label;
  @onready("Hint") hint!: Label;
  @onready("Result") result!: Label;
  @onready("Shade") shade!: ColorRect;

  showScore(score: int): void {
    this.score.text = `Score: ${score}`;
  }

  showTime(seconds: int): void {
    this.time.text = `Time: ${seconds}`;
    this.time.modulate = seconds <= HURRY ? Color.SALMON : Color.WHITE;
  }

  showBest(score: int): void {
    this.best.text = `Best: ${score}`;
  }

  showHint(text: string): void {
    this.hint.text = text;
  }

  /** Dims the game behind some large lines of text. */
  showResult(...lines: string[]): void {
    this.result.text = lines.join("\n");
    this.shade.show();
    this.hint.hide();
  }
}
