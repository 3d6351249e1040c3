import type { GodotObject } from "../../core/godot-object";
import { EditorInterface, EditorPlugin, ReactControl } from "../../editor/api";
import { currentEditor } from "../../editor/current-editor";
import type { Editor } from "../../editor/editor";
import { Control, Node3D } from "../../scene";
import { forwardViewportInput } from "./plugin-input";
import { Screen } from "./screen";
import { ViewCanvas } from "./view-canvas";
import { type EditingPort, Workspace } from "./workspace";

function portTo({ viewport3D, selection, undo, project }: Editor): EditingPort {
  const windowSide = (side: string) => Number(project.settings.get(`display/window/size/viewport_${side}`));
  return {
    viewport: viewport3D,
    selected: () => selection.getSelectedNodes(),
    select: (nodes) => selection.setSelectedNodes(nodes),
    record: (label, edit) => undo.record(label, edit),
    gameAspect: () => windowSide("width") / windowSide("height") || 1,
  };
}

/** The 3D main screen. */
export class Screen3DPlugin extends EditorPlugin {
  readonly #panel = new ReactControl();

  _enterTree(): void {
    const editor = currentEditor();
    const { scenes, selection } = editor;
    const workspace = new Workspace(portTo(editor));
    const canvas = new ViewCanvas(workspace);
    const showScene = () => workspace.show(scenes.current?.viewState, scenes.current?.root ?? null);
    const redraw = () => workspace.changed.notify();
    showScene();
    selection.selectionChanged.connect(redraw);
    editor.viewport3DElement = canvas.element;
    this.#panel.element = <Screen workspace={workspace} canvas={canvas} />;
    this.#panel.sizeFlagsVertical = Control.SIZE_EXPAND_FILL;
    EditorInterface.getEditorMainScreen().addChild(this.#panel);

    this.onExit(forwardViewportInput(editor, canvas.element));
    this.addCommand({
      id: "view3d.focus",
      label: "Focus Selection",
      shortcuts: ["F"],
      isEnabled: () => this.#panel.visible && !workspace.previewed,
      run: () => workspace.focus(),
    });
    this.onExit(scenes.changed.add(showScene));
    this.onExit(() => {
      selection.selectionChanged.disconnect(redraw);
      editor.viewport3DElement = undefined;
      this.#panel.free();
      canvas.dispose();
      workspace.dispose();
    });
  }

  _hasMainScreen(): boolean {
    return true;
  }

  _getPluginName(): string {
    return "3D";
  }

  _makeVisible(visible: boolean): void {
    this.#panel.visible = visible;
  }

  _handles(object: GodotObject): boolean {
    return object instanceof Node3D;
  }
}
