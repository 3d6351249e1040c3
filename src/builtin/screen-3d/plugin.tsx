import type { GodotObject } from "../../core/godot-object";
import { EditorInterface, EditorPlugin, ReactControl } from "../../editor/api";
import { hasOverlay } from "../../editor/contributions/viewport-overlay";
import { currentEditor } from "../../editor/current-editor";
import { Control, Node3D } from "../../scene";
import { listenForDrops } from "../../shell/shared/file-drop";
import { forwardViewportInput } from "../../shell/shared/plugin-input";
import { createCommands } from "./commands";
import { FileDrop } from "./dropped-files";
import { FIRST_LOOK, lookOf, stateOf } from "./scene-look";
import { Screen } from "./screen";
import { ViewCanvas } from "./view-canvas";
import { Workspace } from "./workspace";

/** How long the camera must rest before its place is stored. */
const REST_MS = 250;

/** The 3D main screen. */
export class Screen3DPlugin extends EditorPlugin {
  readonly #panel = new ReactControl();
  #workspace!: Workspace;

  _enterTree(): void {
    const editor = currentEditor();
    const workspace = (this.#workspace = new Workspace(editor));
    const canvas = new ViewCanvas(workspace);
    const commands = createCommands(workspace);
    editor.viewport3DElement = canvas.element;
    this.#panel.element = <Screen {...{ workspace, canvas, commands }} />;
    this.#panel.sizeFlagsVertical = Control.SIZE_EXPAND_FILL;
    EditorInterface.getEditorMainScreen().addChild(this.#panel);

    for (const { label, isEnabled, ...command } of commands.values())
      this.addCommand({
        ...command,
        label: `3D: ${label}`,
        screen: "3D",
        isEnabled: () => this.#panel.visible && (isEnabled?.() ?? true),
      });
    // What the user sees through a previewed camera is not what a plugin would aim at.
    this.onExit(forwardViewportInput(editor, "3D", canvas.element, () => !!workspace.previewed));
    this.onExit(
      listenForDrops(canvas.element, (paths) =>
        workspace.previewed ? undefined : new FileDrop(workspace, paths),
      ),
    );
    canvas.drawn.add(() => hasOverlay(editor, "3D") && editor.overlay3D.queueRedraw());
    let rest: ReturnType<typeof setTimeout> | undefined;
    workspace.lookChanged.add(() => {
      clearTimeout(rest);
      rest = setTimeout(() => this.queueSaveLayout(), REST_MS);
    });
    this.onExit(() => {
      clearTimeout(rest);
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

  _getState(): Record<string, unknown> {
    return stateOf(this.#workspace.look);
  }

  _setState(state: Map<string, unknown>): void {
    this.#workspace.show(lookOf(state));
  }

  _clear(): void {
    this.#workspace.show(FIRST_LOOK);
  }
}
