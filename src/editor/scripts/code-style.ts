import type { Editor } from "../editor";
import { INDENT_SIZE, INDENT_TYPE, TYPE_HINTS } from "../settings/built-in-settings";

/** How the user wants new code written. */
export interface CodeStyle {
  /** One level: a tab, or some spaces. */
  readonly indent: string;
  /** How many columns a level takes. */
  readonly indentSize: number;
  readonly hasTypeHints: boolean;
}

export function codeStyleOf({ settings }: Editor): CodeStyle {
  const indentSize = Number(settings.get(INDENT_SIZE));
  return {
    indent: settings.get(INDENT_TYPE) === 0 ? "\t" : " ".repeat(indentSize),
    indentSize,
    hasTypeHints: settings.get(TYPE_HINTS) === true,
  };
}
