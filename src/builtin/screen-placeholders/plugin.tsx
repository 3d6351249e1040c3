import { Hammer } from "lucide-react";
import { EditorInterface, EditorPlugin, ReactControl } from "../../editor/api";
import { Control } from "../../scene";
import { EmptyState } from "../../ui";

/** A main screen that says what will be there, and what to do until then. */
export class PlaceholderScreenPlugin extends EditorPlugin {
  readonly #name: string;
  readonly #panel: Control;

  constructor(name: string, meanwhile: string) {
    super();
    this.#name = name;
    this.#panel = new ReactControl(
      <EmptyState icon={Hammer} title={`The ${name} screen is not built yet`}>
        {meanwhile}
      </EmptyState>,
    );
  }

  _enterTree(): void {
    this.#panel.sizeFlagsVertical = Control.SIZE_EXPAND_FILL;
    EditorInterface.getEditorMainScreen().addChild(this.#panel);
  }

  _exitTree(): void {
    this.#panel.free();
  }

  _hasMainScreen(): boolean {
    return true;
  }

  _getPluginName(): string {
    return this.#name;
  }

  _makeVisible(visible: boolean): void {
    this.#panel.visible = visible;
  }
}
