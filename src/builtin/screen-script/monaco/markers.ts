import type { Editor } from "../../../editor/editor";
import { messageOf } from "../../../format/problem";
import { checkFile, isCheckable } from "../../../project/check";
import { ROOT } from "../../../project/paths";
import type { LanguageClient } from "../language/language-client";
import { isCodePath } from "../language/language-paths";
import { type Model, pathOf, rangeOf } from "./models";
import { type editor as monaco, MarkerSeverity, MarkerTag, Range } from "./monaco";

const LEVELS = {
  error: { severity: MarkerSeverity.Error },
  warning: { severity: MarkerSeverity.Warning },
  unused: { severity: MarkerSeverity.Hint, tags: [MarkerTag.Unnecessary] },
  deprecated: { severity: MarkerSeverity.Hint, tags: [MarkerTag.Deprecated] },
};

/** What is wrong in a text. Undefined if it is of a kind that is not checked. */
export async function markersOf(
  { project }: Editor,
  client: LanguageClient,
  model: Model,
): Promise<monaco.IMarkerData[] | undefined> {
  const path = pathOf(model.uri);
  if (!path.startsWith(ROOT) || project.files.isTemplate(path)) return undefined;
  if (isCodePath(path)) {
    const findings = await client.ask("check", path);
    if (model.isDisposed()) return undefined;
    return findings.map((it) => ({
      ...rangeOf(model, it),
      ...LEVELS[it.level],
      message: it.message,
      code: String(it.code),
    }));
  }
  if (isCheckable(path)) {
    return checkFile({ path, text: model.getValue() }, project.files).map(
      ({ line, column, severity, message }) => ({
        ...model.validateRange(new Range(line, column, line, Infinity)),
        ...LEVELS[severity],
        message,
      }),
    );
  }
  // A tsconfig.json may have comments.
  if (!/(?<!\/[tj]sconfig[^/]*)\.json$/.test(path)) return undefined;
  try {
    JSON.parse(model.getValue());
    return [];
  } catch (error) {
    const start = Number(/position (\d+)/.exec(messageOf(error))?.[1] ?? 0);
    return [{ ...rangeOf(model, { start, length: 1 }), ...LEVELS.error, message: messageOf(error) }];
  }
}
