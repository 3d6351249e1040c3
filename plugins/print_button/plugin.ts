import { preload, type Texture2D, tool } from "pozzo";
import { EditorPlugin } from "pozzo/editor";
import PrintButton from "./print_button";

@tool
export default class PrintButtonPlugin extends EditorPlugin {
  _enterTree(): void {
    this.addCustomType("PrintButton", "Button", PrintButton, preload<Texture2D>("./icon.svg"));
  }
}
