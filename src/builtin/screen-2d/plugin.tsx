import { pageMetrics } from "../../backends/dom/page-metrics";
import type { GodotObject } from "../../core/godot-object";
import { type Command, EditorInterface, EditorPlugin, ReactControl } from "../../editor/api";
import { currentEditor } from "../../editor/current-editor";
import { OWNER } from "../../editor/plugins/plugin-owner";
import { CanvasItem, CanvasLayer, Control } from "../../scene";
import { createCommands } from "./commands";
import { Screen } from "./screen";
import { Workspace } from "./workspace";

/** How long the view must rest before its place is stored. */
const REST_MS = 250;

/** The 2D main screen. */
export class Screen2DPlugin extends EditorPlugin {
  readonly #panel = new ReactControl();
  #workspace: Workspace | undefined;
  #commands = new Map<string, Command>();

  _enterTree(): void {
    const editor = currentEditor();
    const workspace = (this.#workspace = new Workspace(editor));
    const measure = () => workspace.measureWith(pageMetrics(getComputedStyle(document.body).fontFamily));
    measure();
    document.fonts.addEventListener("loadingdone", measure);
    this.#panel.sizeFlagsVertical = Control.SIZE_EXPAND_FILL;
    EditorInterface.getEditorMainScreen().addChild(this.#panel);

    this.#commands = createCommands(workspace);
    for (const { label, isEnabled, ...command } of this.#commands.values())
      this.addCommand({
        ...command,
        label: `2D: ${label}`,
        screen: "2D",
        isEnabled: () => this.#panel.visible && (isEnabled?.() ?? true),
      });
    let rest: ReturnType<typeof setTimeout> | undefined;
    workspace.stateChanged.add(() => {
      clearTimeout(rest);
      rest = setTimeout(() => this.queueSaveLayout(), REST_MS);
    });
    this[OWNER].hold(() => {
      clearTimeout(rest);
      document.fonts.removeEventListener("loadingdone", measure);
      this.#panel.free();
      workspace.dispose();
    });
  }

  _hasMainScreen(): boolean {
    return true;
  }

  _getPluginName(): string {
    return "2D";
  }

  _makeVisible(visible: boolean): void {
    this.#panel.visible = visible;
    // Hidden, it paints nothing, so that a large 3D scene pays nothing for it.
    this.#panel.element =
      visible && this.#workspace ? <Screen workspace={this.#workspace} commands={this.#commands} /> : null;
  }

  _getState(): Record<string, unknown> {
    return this.#workspace!.state;
  }

  _setState(state: Map<string, unknown>): void {
    this.#workspace!.restore(state);
  }

  _handles(object: GodotObject): boolean {
    return object instanceof CanvasItem || object instanceof CanvasLayer || object.isClass("Window");
  }
}
