import { CanvasLayer, Color, type Control, type float, type int, type Label, onready } from "pozzo";

const HURRY_SECONDS = 10;
const HURRY_COLOR = new Color(1, 0.45, 0.35);

/** The score, the clock and the messages, over the 3D view. */
export default class Hud extends CanvasLayer {
  @onready("Score") score!: Label;
  @onready("Time") time!: Label;
  @onready("Message") message!: Control;
  @onready("Message/Title") title!: Label;
  @onready("Message/Advice") advice!: Label;

  showScore(score: int, goal: int): void {
    this.score.text = `Gems: ${score} / ${goal}`;
  }

  showTime(secondsLeft: float): void {
    this.time.text = `Time: ${Math.ceil(secondsLeft)}`;
    this.time.modulate = secondsLeft <= HURRY_SECONDS ? HURRY_COLOR : Color.WHITE;
  }

  showMessage(title: string, advice: string): void {
    this.title.text = title;
    this.advice.text = advice;
    this.message.show();
  }

  hideMessage(): void {
    this.message.hide();
  }
}
