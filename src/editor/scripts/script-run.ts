import { onChange } from "../../core/changes";
import { flushDeferred } from "../../core/deferred";
import { labelOf } from "../../core/names";
import { ATTACHMENT } from "../../core/object-state";
import { faults } from "../../core/owner";
import { FileError } from "../../format/problem";
import { stemOf } from "../../project/paths";
import { allDependenciesOf } from "../../project/references";
import { timeLimit } from "../../scripting/loop-guard";
import type { Script } from "../../scripting/script";
import { infoOf, isToolClass, type ScriptClass } from "../../scripting/script-class";
import type { Editor } from "../editor";
import { EditorScript } from "../editor-script";
import { ReportedFault } from "../plugins/running-plugin";
import type { EditedScene } from "../scenes/edited-scene";
import { RUN_LIMIT } from "../settings/built-in-settings";

/** How the user takes part in a run. */
export interface RunOptions {
  /** Stops the script. Its reason is what the run throws. */
  readonly signal?: AbortSignal;
  /** Called if the script is async, once its first part has run. */
  onWaiting?(): void;
}

/** The editors in which a script is running. */
const busy = new WeakSet<Editor>();

/** Whether a file is an `EditorScript`, going by its source. */
export function isEditorScript({ scripts, project }: Editor, path: string): boolean {
  return !project.files.isTemplate(path) && scripts.globalClasses.chainOf(path).builtIn === "EditorScript";
}

/**
 * Runs an `EditorScript` to its end, as one undo step for each scene that it changes. If it throws, passes
 * its time limit or is stopped, all that is taken back, and this throws why.
 */
export async function runEditorScript(editor: Editor, path: string, options: RunOptions = {}): Promise<void> {
  // A file that was saved a moment ago may still be compiling.
  await Promise.all(editor.scripts.pending);
  await editor.scripts.prepare([path]);
  const scriptClass = runnableClass(editor, path);
  if (busy.has(editor)) throw new Error("Another EditorScript is still running.");
  busy.add(editor);
  const seconds = Number(editor.settings.get(RUN_LIMIT));
  const edits = new RunEdits(editor, `Run ${labelOf(infoOf(scriptClass).name || stemOf(path))}`);
  const limitBefore = timeLimit.seconds;
  timeLimit.seconds = seconds;
  const ended = new AbortController();
  try {
    const stopped = whenStopped(editor, path, seconds, options.signal, ended.signal);
    const result = (new scriptClass() as EditorScript)._run!();
    if (result instanceof Promise) options.onWaiting?.();
    await Promise.race([stopped, result]);
    edits.keep();
  } catch (error) {
    edits.takeBack();
    // What it is still waiting for must not carry on afterwards, so its modules are stopped and loaded afresh.
    const modules = [path, ...allDependenciesOf(editor.project.files, path)].filter((it) =>
      editor.scripts.modules.stop(it),
    );
    editor.scripts.reload(modules);
    throw error;
  } finally {
    ended.abort();
    busy.delete(editor);
    if (timeLimit.seconds === seconds) timeLimit.seconds = limitBefore;
  }
}

function runnableClass({ project, scripts }: Editor, path: string): ScriptClass {
  const binding = (project.resources.load(path) as Script)[ATTACHMENT];
  // While the file does not compile, an older class may still be loaded, and that is not what the user means.
  if (binding && !scripts.refusal && scripts.modules.isPrepared(path)) scripts.modules.codeOf(path);
  const scriptClass = binding?.language.classOf(path);
  if (!(scriptClass?.prototype instanceof EditorScript))
    throw FileError.about(path, "To be run, a script must extend EditorScript.");
  if (!isToolClass(scriptClass))
    throw FileError.about(path, 'An EditorScript needs @tool above its class. Import tool from "pozzo".');
  if (!scriptClass.prototype._run) throw FileError.about(path, "An EditorScript needs a _run method.");
  return scriptClass;
}

/** Rejects when time is up, the user stops the script, or one of its own callbacks fails. */
function whenStopped(
  editor: Editor,
  path: string,
  seconds: number,
  asked: AbortSignal | undefined,
  ended: AbortSignal,
): Promise<never> {
  const stopped = new Promise<never>((_, reject) => {
    const message = `The script had not ended after ${seconds} s, and was stopped. The limit is the editor setting ${RUN_LIMIT}.`;
    const timer = setTimeout(
      () => reject(FileError.about(path, message)),
      Math.min(seconds * 1000, 2 ** 31 - 1),
    );
    // In Node, a script that waits for nothing that can happen is found out at once, when the process runs dry.
    (timer as { unref?(): void }).unref?.();
    const stopHearing = faults.add((error, owner) => {
      if (owner?.path === path || editor.describe(error).trace?.some((at) => at.path === path))
        reject(new ReportedFault(error));
    });
    asked?.addEventListener("abort", () => reject(asked.reason), { signal: ended });
    ended.addEventListener("abort", () => (clearTimeout(timer), stopHearing()));
  });
  // A script that throws at once never reaches the race.
  stopped.catch(() => undefined);
  return stopped;
}

/** Records a run, and keeps the unsaved marks true although the script may save a scene halfway. */
class RunEdits {
  readonly #end: (keeps: boolean) => void;
  readonly #touched = new Set<EditedScene>();
  readonly #saved = new Set<EditedScene>();
  readonly #stops: (() => void)[];

  constructor({ undo, scenes }: Editor, label: string) {
    this.#end = undo.recordUntil(label);
    this.#stops = [
      onChange(({ object }, derived) => {
        const scene = derived ? undefined : undo.sceneHolding(object);
        if (scene) this.#touched.add(Object.assign(scene, { hasUnrecordedEdits: true }));
      }),
      scenes.events.add(
        (event, scene) => event === "saved" && this.#touched.has(scene!) && this.#saved.add(scene!),
      ),
    ];
  }

  keep(): void {
    flushDeferred();
    const clean = [...this.#saved].filter(({ isUnsaved }) => !isUnsaved);
    this.#finish(true);
    for (const scene of clean) scene.markSaved();
  }

  takeBack(): void {
    flushDeferred();
    this.#finish(false);
  }

  #finish(keeps: boolean): void {
    for (const stop of this.#stops) stop();
    for (const scene of this.#touched) scene.hasUnrecordedEdits = false;
    this.#end(keeps);
    // The file holds a state that is no place in history.
    for (const scene of this.#saved) scene.markUnsaved();
    for (const { history } of this.#touched) history.changed.notify();
  }
}
