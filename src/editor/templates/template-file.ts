import { labelOf } from "../../core/names";
import { stemOf } from "../../project/paths";

/** Where a template comes from. `editor` is the user's settings folder. */
export type TemplateOrigin = "built-in" | "editor" | "project" | "plugin";

/** A text that new scripts can start from. */
export interface ScriptTemplate {
  /** Its `meta-name`, or else its file's name in words. */
  readonly name: string;
  /** Its `meta-description`, or empty. */
  readonly description: string;
  /** The kind of place that it lies in. */
  readonly origin: TemplateOrigin;
  /** Whether it is the default of its `type`, which has at most one. */
  readonly isDefault: boolean;
  /** The class whose folder it is in. */
  readonly type: string;
  /** Its file, which tells it from templates of the same name. */
  readonly path: string;
  /** Its code, with the placeholders and without the meta comments. Each level of indentation is a `_TS_`. */
  readonly text: string;
}

const LEADING_COMMENTS = /^(?:\s*(?:\/\/.*|\/\*[^]*?\*\/))*\n?/;
const META_LINE = /^[ \t]*(?:\/\/+|\/\*+)[ \t]*meta-([\w-]+)[ \t]*:(.*)\n?/gim;
const USUAL_SPACE_INDENT = 4;

/** Reads a template's file. `complain` hears of each meta comment that means nothing. */
export function readTemplate(
  place: Pick<ScriptTemplate, "origin" | "type" | "path">,
  content: string,
  complain: (message: string) => void,
): ScriptTemplate {
  const meta = new Map<string, string>();
  const takeMeta = (line: string, key: string, value: string): string => {
    const isBlock = line.trimStart().startsWith("/*");
    if (isBlock && !/\*\/\s*$/.test(value)) return line;
    meta.set(key.toLowerCase(), (isBlock ? value.replace(/\*+\/\s*$/, "") : value).trim());
    return "";
  };
  const code = content
    .replace(/^\ufeff/, "")
    .replace(/\r\n?/g, "\n")
    .replace(LEADING_COMMENTS, (comments) => comments.replace(META_LINE, takeMeta))
    .replace(/^\s*\n/, "");

  const checked = (key: string, pattern: RegExp, words: string): string | undefined => {
    const value = meta.get(key);
    if (value === undefined || pattern.test(value)) return value;
    complain(`meta-${key} takes ${words}, not "${value}".`);
    return undefined;
  };
  for (const key of meta.keys())
    if (!/^(name|description|default|space-indent)$/.test(key))
      complain(`meta-${key} is not one of meta-name, meta-description, meta-default and meta-space-indent.`);
  const spaces = Number(checked("space-indent", /^\d{1,2}$/, "a number of spaces") ?? USUAL_SPACE_INDENT);
  const level = new RegExp(spaces ? `\t| {${spaces}}` : "\t", "g");
  const stem = stemOf(place.path);
  return {
    name: meta.get("name") || labelOf(stem.replaceAll("-", "_")) || stem,
    description: meta.get("description") ?? "",
    isDefault: /true|1/i.test(checked("default", /^(true|false|0|1)$/i, "true or false") ?? ""),
    ...place,
    text: code.replace(/^(?:[ \t]|_TS_|%TS%)+/gm, (indentation) => indentation.replace(level, "_TS_")),
  };
}
