import type { Dispose } from "../../core/listeners";
import { labelOf } from "../../core/names";
import { EditorPlugin } from "../../editor/api";
import { currentEditor } from "../../editor/current-editor";
import { runScriptFile } from "../../shell/shared/run-script";

/** A command for each `EditorScript` that has `@globalClass`. */
export class EditorScriptsPlugin extends EditorPlugin {
  _enterTree(): void {
    const { globalClasses } = currentEditor().scripts;
    let removers: Dispose[] = [];
    const update = (): void => {
      for (const remove of removers) remove();
      removers = globalClasses.all
        .filter(({ ancestry, isAbstract }) => ancestry.includes("EditorScript") && !isAbstract)
        .map(({ name, path }) =>
          this.addCommand({
            id: `script.run.${name}`,
            label: `Run Script: ${labelOf(name)}`,
            run: () => runScriptFile(path),
          }),
        );
    };
    update();
    this.onExit(globalClasses.changed.add(update));
  }
}
