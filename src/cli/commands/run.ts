import { isAbsolute, relative, sep } from "node:path";
import { setImmediate } from "node:timers/promises";
import { parseArgs } from "node:util";
import { faults } from "../../core/owner";
import { ReportedFault } from "../../editor/plugins/running-plugin";
import { runEditorScript } from "../../editor/scripts/script-run";
import { formatProblem } from "../../format/problem";
import type { Conversion } from "../../project/older-files";
import { onlyArgument, projectFolder } from "../arguments";
import { openTerminalEditor } from "../terminal-editor";

function agreeToConvert(conversions: readonly Conversion[]): Promise<boolean> {
  for (const { path, notes } of conversions) {
    console.error(`warning: Converting ${path}. Godot 3 will no longer open it.`);
    for (const note of notes) console.error(formatProblem(note));
  }
  return Promise.resolve(true);
}

/** `pozzo run SCRIPT`: runs an EditorScript in an editor that has no window. */
export default async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      project: { type: "string", default: "." },
      scene: { type: "string" },
      save: { type: "boolean" },
      convert: { type: "boolean" },
    },
  });
  const script = onlyArgument(positionals, "SCRIPT");
  const projectDir = projectFolder(values.project);
  const editor = await openTerminalEditor(projectDir);
  const { project } = editor;
  if (values.convert) editor.host.prompts.confirmConversion = agreeToConvert;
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
    const path = project.files.resolve(
      isAbsolute(script) ? relative(projectDir, script).replaceAll(sep, "/") : script,
    );
    let hasFaulted = false;
    faults.add(
      (error, owner) =>
        (hasFaulted ||=
          owner?.path === path || !!editor.describe(error).trace?.some((at) => at.path === path)),
    );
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
    if (!(error instanceof ReportedFault)) editor.report(error);
    return 1;
  } finally {
    editor.close();
    await editor.whenIdle();
  }
}
