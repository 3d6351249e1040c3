import { engineClass } from "../core/declare";
import { RefCounted } from "../core/godot-object";
import type { Node } from "../core/node";
import { ATTACHMENT } from "../core/object-state";
import { FileError } from "../format/problem";
import type { Script } from "../scripting/script";
import { isToolClass } from "../scripting/script-class";
import type { Editor } from "./editor";
import { EditorInterface } from "./editor-interface";

/** A one-off job on the project or its scenes. `pozzo run` runs one. */
@engineClass({ abstract: true })
export class EditorScript extends RefCounted {
  /** The job. It may be async. */
  _run?(): void | Promise<void>;

  /** The same as the global `EditorInterface`. */
  getEditorInterface(): typeof EditorInterface {
    return EditorInterface;
  }

  /** @deprecated Use `EditorInterface.getEditedSceneRoot()`. */
  getScene(): Node | null {
    return EditorInterface.getEditedSceneRoot();
  }
}

/** Runs an `EditorScript` to its end. Throws what it throws, or why it cannot run. */
export async function runEditorScript({ project, scripts }: Editor, path: string): Promise<void> {
  await scripts.prepare([path]);
  const scriptClass = (project.resources.load(path) as Script)[ATTACHMENT]?.language.classOf(path);
  if (!(scriptClass?.prototype instanceof EditorScript))
    throw FileError.about(path, "To be run, a script must extend EditorScript.");
  if (!isToolClass(scriptClass))
    throw FileError.about(path, 'An EditorScript needs @tool above its class. Import tool from "pozzo".');
  const script = new scriptClass() as EditorScript;
  if (!script._run) throw FileError.about(path, "An EditorScript needs a _run method.");
  await script._run();
}
