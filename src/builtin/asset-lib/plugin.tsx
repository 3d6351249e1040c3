import { lazy, Suspense } from "react";
import { trackViewWork } from "../../backends/pending-work";
import { EditorInterface, EditorPlugin, ReactControl } from "../../editor/api";
import { undoUnfinishedSwap } from "../../editor/assets/swap-folders";
import { currentEditor } from "../../editor/current-editor";
import { Control } from "../../scene";
import { attempt } from "../../shell/shared/attempt";
import { EmptyState, Spinner, toast } from "../../ui";

const Screen = lazy(() => {
  const loading = import("./screen");
  trackViewWork(loading);
  return loading;
});

/** The AssetLib main screen. It loads, and asks the registry, only when it is first shown. */
export class AssetLibPlugin extends EditorPlugin {
  readonly #panel = new ReactControl();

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
    if (!visible || this.#panel.element) return;
    this.#panel.element = (
      <Suspense fallback={<EmptyState icon={<Spinner />} />}>
        <Screen editor={currentEditor()} />
      </Suspense>
    );
  }
}
