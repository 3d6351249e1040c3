import { Button, exportRange, exportVar, type int, print, tool } from "pozzo";

/** A button that prints a message when it is clicked. */
@tool
export default class PrintButton extends Button {
  /** What a click prints. */
  @exportVar message: string = "Clicked!";

  /** How many times a click prints it. */
  @exportRange(1, 10) times: int = 1;

  _ready(): void {
    this.pressed.connect(this.speak);
  }

  speak(): void {
    for (let count = 0; count < this.times; count++) print(this.message);
  }
}
