import { isAbsolute, relative, sep } from "node:path";
import { setImmediate } from "node:timers/promises";
import { parseArgs } from "node:util";
import * as react from "react";
import * as reactDom from "react-dom";
import * as jsxRuntime from "react/jsx-runtime";
import * as three from "three";
import { onChange } from "../../core/changes";
import { Node } from "../../core/node";
import { faults, reportFault } from "../../core/owner";
import { Resource } from "../../core/resource";
import { Editor } from "../../editor/editor";
import { runEditorScript } from "../../editor/editor-script";
import { headlessHost } from "../../editor/headless-host";
import { formatEntry } from "../../editor/output";
import type { EditedScene } from "../../editor/scenes/edited-scene";
import { openProject } from "../../project/project";
import { timeLimit } from "../../scripting/loop-guard";
import { onlyArgument, projectFolder } from "../arguments";
import { DiskStore } from "../disk/disk-store";
import { BUNDLED_PLUGINS_DIR } from "../installation";
import { userConfigDir } from "../user-config";

/** An EditorScript is a batch job, so it may run for longer than a callback. */
const SCRIPT_SECONDS = 60;

/** `pozzo run SCRIPT`: runs an EditorScript in an editor that has no window. */
export default async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      project: { type: "string", default: "." },
      scene: { type: "string" },
      save: { type: "boolean" },
    },
  });
  const script = onlyArgument(positionals, "SCRIPT");
  const projectDir = projectFolder(values.project);
  const store = new DiskStore({
    projectDir,
    pluginsDir: BUNDLED_PLUGINS_DIR,
    configDir: userConfigDir(),
  });
  const project = await openProject(store);
  const editor = new Editor(
    project,
    headlessHost({ react, "react/jsx-runtime": jsxRuntime, "react-dom": reactDom, three }),
  );
  editor.output.changed.add((entry) => {
    if (entry?.level === "info") console.log(entry.text);
    else if (entry) console.error(`${entry.level}: ${formatEntry(entry)}`);
  });
  process.on("unhandledRejection", (reason) => reportFault(reason));
  // With nothing left to wake it, Node would end in the middle of the script as if all were well.
  const stalled = new Promise<never>((_, reject) =>
    process.once("beforeExit", () =>
      reject(new Error(`${script} waits for something that can no longer happen.`)),
    ),
  );
  try {
    await editor.start();
    if (values.scene) await editor.scenes.open(values.scene);
    await editor.whenIdle();
    timeLimit.seconds = Math.max(timeLimit.seconds, SCRIPT_SECONDS);
    const path = project.files.resolve(
      isAbsolute(script) ? relative(projectDir, script).replaceAll(sep, "/") : script,
    );
    let hasFaulted = false;
    faults.add(
      (error, owner) =>
        (hasFaulted ||=
          owner?.path === path || !!editor.describe(error).trace?.some((at) => at.path === path)),
    );
    markWhatChanges(editor);
    await Promise.race([runEditorScript(editor, path), stalled]);
    await editor.whenIdle();
    // A rejection that nothing awaited is only reported once the event loop has had a turn.
    await setImmediate();
    if (hasFaulted || project.files.now.failures) return 1;
    if (values.save) {
      for (const scene of editor.scenes.all)
        if (scene.path && scene.isUnsaved) await editor.scenes.save(scene);
      await editor.scenes.saveResources();
    }
    return 0;
  } catch (error) {
    editor.report(error);
    return 1;
  } finally {
    editor.close();
    await editor.whenIdle();
  }
}

/** Gives a scene its unsaved mark as soon as the script changes it, since there is no history here to do so. */
function markWhatChanges({ scenes }: Editor): void {
  onChange(({ object }, derived) => {
    if (derived) return;
    const file = object instanceof Resource ? object.resourcePath.split("::")[0] : undefined;
    const holds = ({ holder, path }: EditedScene): boolean =>
      object instanceof Node ? holder === object || holder.isAncestorOf(object) : !!file && path === file;
    const scene = scenes.all.find(holds) ?? (file === "" ? scenes.current : undefined);
    if (scene && !scene.isUnsaved) scene.markUnsaved();
  });
}
