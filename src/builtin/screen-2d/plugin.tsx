import { pageMetrics } from "../../backends/dom/page-metrics";
import type { GodotObject } from "../../core/godot-object";
import { EditorInterface, EditorPlugin, ReactControl } from "../../editor/api";
import { currentEditor } from "../../editor/current-editor";
import { OWNER } from "../../editor/plugins/plugin-owner";
import { CanvasItem, CanvasLayer, Control } from "../../scene";
import { Screen } from "./screen";
import { Workspace } from "./workspace";

/** The 2D main screen. */
export class Screen2DPlugin extends EditorPlugin {
  readonly #panel = new ReactControl();
  #workspace: Workspace | undefined;

  _enterTree(): void {
    const editor = currentEditor();
    const workspace = (this.#workspace = new Workspace(editor));
    const measure = () => workspace.measureWith(pageMetrics(getComputedStyle(document.body).fontFamily));
    measure();
    document.fonts.addEventListener("loadingdone", measure);
    this.#panel.sizeFlagsVertical = Control.SIZE_EXPAND_FILL;
    EditorInterface.getEditorMainScreen().addChild(this.#panel);

    editor.points.commands.add(this[OWNER], {
      id: "view2d.frame",
      label: "Frame Selection",
      shortcuts: ["F"],
      isEnabled: () => this.#panel.visible,
      run: () => workspace.frame(),
    });
    this[OWNER].hold(() => {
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
    this.#panel.element = visible && this.#workspace ? <Screen workspace={this.#workspace} /> : null;
  }

  _handles(object: GodotObject): boolean {
    return object instanceof CanvasItem || object instanceof CanvasLayer || object.isClass("Window");
  }
}
