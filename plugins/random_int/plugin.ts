import { tool } from "pozzo";
import { EditorPlugin } from "pozzo/editor";
import RandomIntInspector from "./random_int_inspector";

@tool
export default class RandomIntPlugin extends EditorPlugin {
  _enterTree(): void {
    this.addInspectorPlugin(new RandomIntInspector());
  }
}
