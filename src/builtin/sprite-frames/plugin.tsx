import type { GodotObject } from "../../core/godot-object";
import { EditorPlugin, ReactControl } from "../../editor/api";
import { AnimatedSprite2D, type Button, SpriteFrames } from "../../scene";
import { Panel } from "./panel";

/** The bottom panel that edits flip-book animations. It is there while some are selected. */
export class SpriteFramesPlugin extends EditorPlugin {
  readonly #panel = new ReactControl();
  #tab!: Button;

  _enterTree(): void {
    this.#tab = this.addControlToBottomPanel(this.#panel, "SpriteFrames");
    this.#tab.visible = false;
  }

  _handles(object: GodotObject): boolean {
    return object instanceof AnimatedSprite2D || object instanceof SpriteFrames;
  }

  _edit(object: GodotObject | null): void {
    this.#panel.element = object && (
      <Panel key={object.getInstanceId()} subject={object as AnimatedSprite2D | SpriteFrames} />
    );
  }

  _makeVisible(visible: boolean): void {
    this.#tab.visible = visible;
    if (visible) this.makeBottomPanelItemVisible(this.#panel);
  }
}
