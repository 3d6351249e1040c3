import { CircleAlert } from "lucide-react";
import { EditorInterface, EditorPlugin, ReactControl } from "../../editor/api";
import { undoUnfinishedSwap } from "../../editor/assets/swap-folders";
import { currentEditor } from "../../editor/current-editor";
import { Control } from "../../scene";
import { attempt } from "../../shell/shared/attempt";
import { Button, EmptyState, Spinner, toast } from "../../ui";

/** The AssetLib main screen. It loads, and asks the registry, only when it is first shown. */
export class AssetLibPlugin extends EditorPlugin {
  readonly #panel = new ReactControl();
  #isRequested = false;

  _enterTree(): void {
    const editor = currentEditor();
    this.#panel.sizeFlagsVertical = Control.SIZE_EXPAND_FILL;
    EditorInterface.getEditorMainScreen().addChild(this.#panel);
    void attempt(async () => {
      if (await editor.track(() => undoUnfinishedSwap(editor.project.files)))
        toast("A plugin's install had not finished, and was taken back.", "warning");
    });
  }

  _exitTree(): void {
    this.#panel.free();
  }

  _hasMainScreen(): boolean {
    return true;
  }

  _getPluginName(): string {
    return "AssetLib";
  }

  _makeVisible(visible: boolean): void {
    this.#panel.visible = visible;
    if (visible) this.#load();
  }

  #load(): void {
    if (this.#isRequested) return;
    this.#isRequested = true;
    const editor = currentEditor();
    this.#panel.element = <EmptyState icon={<Spinner />} />;
    void editor.track(async () => {
      try {
        const { default: Screen } = await import("./screen");
        this.#panel.element = <Screen editor={editor} />;
      } catch {
        this.#isRequested = false;
        this.#panel.element = (
          <EmptyState icon={CircleAlert} title="AssetLib did not load">
            Check that Pozzo is still running. <Button onClick={() => this.#load()}>Try Again</Button>
          </EmptyState>
        );
      }
    });
  }
}
