import { EditorInterface, EditorPlugin, ReactControl } from "../../editor/api";
import { DockedControl } from "../../editor/contributions/docks";
import { currentEditor } from "../../editor/current-editor";
import { SCRIPT_SCREEN } from "../../editor/main-screens";
import { keepAutosaving } from "../../editor/scripts/autosave";
import { keepProjectTypes } from "../../editor/scripts/project-types";
import { Control } from "../../scene";
import { CodePane } from "./code-pane";
import { fileCommands } from "./commands";
import { fetchPack } from "./fetch-pack";
import { FindPanel } from "./find/find-panel";
import { Screen } from "./screen";
import { textCommands } from "./text-commands";

/** The Script main screen, and Find in Files. */
export class ScriptScreenPlugin extends EditorPlugin {
  readonly #panel = new ReactControl();
  readonly #pane = new CodePane(currentEditor());
  #findPanel: ReactControl | undefined;

  _enterTree(): void {
    const editor = currentEditor();
    this.#panel.sizeFlagsVertical = Control.SIZE_EXPAND_FILL;
    EditorInterface.getEditorMainScreen().addChild(this.#panel);
    for (const command of fileCommands(editor)) this.addCommand({ ...command, screen: SCRIPT_SCREEN });
    for (const command of textCommands(() => (this.#panel.visible ? this.#pane.view : undefined)))
      this.addCommand(command);
    this.addCommand({
      id: "script.findInFiles",
      label: "Find in Files…",
      shortcuts: ["Ctrl+Shift+F"],
      menu: { name: "Project", order: 10 },
      run: () => this.#findInFiles(),
    });
    this.onExit(keepAutosaving(editor));
    this.onExit(keepProjectTypes(editor, fetchPack));
    this.onExit(editor.documents.closing.add(() => this.#pane.catchFocus()));
    this.onExit(
      editor.documents.showRequests.add(() => {
        editor.screens.select(SCRIPT_SCREEN);
        this.#pane.load();
        this.#pane.focus();
      }),
    );
  }

  _exitTree(): void {
    this.#pane.view?.dispose();
    this.#panel.free();
  }

  _hasMainScreen(): boolean {
    return true;
  }

  _getPluginName(): string {
    return SCRIPT_SCREEN;
  }

  _makeVisible(visible: boolean): void {
    const editor = currentEditor();
    this.#panel.visible = visible;
    this.#panel.element = visible ? <Screen editor={editor} pane={this.#pane} /> : null;
    if (!visible || !editor.documents.current) return;
    this.#pane.load();
    // Someone who is moving through the screens' tabs by keyboard keeps the focus there.
    if (!document.activeElement?.matches("[role=tab]:focus-visible")) this.#pane.focus();
  }

  #findInFiles(): void {
    const editor = currentEditor();
    if (!this.#findPanel) {
      this.#findPanel = Object.assign(new ReactControl(), { name: "Find in Files" });
      this.addControlToDock(EditorPlugin.DOCK_SLOT_BOTTOM, this.#findPanel);
    }
    const opened = this.#panel.visible ? editor.documents.current : undefined;
    const selected = opened?.text.substring(opened.selection.anchor, opened.selection.head) ?? "";
    const request = { text: selected.includes("\n") ? "" : selected };
    this.#findPanel.element = <FindPanel editor={editor} request={request} />;
    DockedControl.of(this.#findPanel).show();
  }
}
