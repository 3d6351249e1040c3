import type { Editor } from "../../../editor/editor";
import type { Problem, SourceText } from "../../../format/problem";
import type { Outline } from "../../../scripting/outline";

/** A script's text with its outline. */
export interface OutlinedScript extends SourceText {
  readonly outline: Outline;
  /** Its first syntax error, after which the outline is only a guess. */
  readonly error?: Problem;
}

/** Outlines a script as the user sees it, unsaved edits included. */
export async function outlineOf({ documents, host }: Editor, path: string): Promise<OutlinedScript> {
  for (;;) {
    const text = documents.textOf(path);
    const { outline = { imports: [], bindings: [] }, errors } = await host.compiler.compile({ path, text });
    if (text === documents.textOf(path)) return { path, text, outline, error: errors[0] };
  }
}
