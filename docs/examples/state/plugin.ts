import { type ConfigFile, print, tool } from "pozzo";
import { EditorPlugin } from "pozzo/editor";
import type Dice from "./dice";

@tool
export default class StatePlugin extends EditorPlugin {
  private rolls = 0;

  _enablePlugin(): void {
    this.addAutoloadSingleton("Dice", "./dice.ts");
  }

  _enterTree(): void {
    this.addToolMenuItem("Roll", () =>
      print(`Roll ${++this.rolls}: `, this.getNode<Dice>("/root/Dice").roll()),
    );
  }

  _getWindowLayout(config: ConfigFile): void {
    config.setValue("dice", "rolls", this.rolls);
  }

  _setWindowLayout(config: ConfigFile): void {
    this.rolls = Number(config.getValue("dice", "rolls", 0));
  }
}
