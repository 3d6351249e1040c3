import { PROPERTY_HINT_ENUM, PROPERTY_HINT_RANGE } from "../../core/property-hints";
import { Color } from "../../variant";
import { TYPE_FLOAT, TYPE_STRING, type VariantType } from "../../variant/variant-type";

/** What is known of a setting beside its value. It is plain data, so it holds on to no plugin's code. */
export interface SettingInfo {
  /** The value that Revert gives. */
  readonly initial?: unknown;
  readonly type?: VariantType;
  readonly hint?: number;
  readonly hintString?: string;
  readonly description?: string;
  /** On a built-in setting: the values that it takes. */
  readonly takes?: { readonly words: string; test(value: unknown): boolean };
}

export const THEME = "interface/theme/preset";
export const TIME_LIMIT = "scripts/limits/time_limit";

export const BUILT_IN_SETTINGS: ReadonlyMap<string, SettingInfo> = new Map<string, SettingInfo>([
  [
    THEME,
    {
      initial: "Dark",
      type: TYPE_STRING,
      hint: PROPERTY_HINT_ENUM,
      hintString: "Dark,Light",
      description: "The colours of the editor.",
      takes: { words: '"Dark" or "Light"', test: (value) => value === "Dark" || value === "Light" },
    },
  ],
  [
    TIME_LIMIT,
    {
      initial: 5,
      type: TYPE_FLOAT,
      hint: PROPERTY_HINT_RANGE,
      hintString: "0.5,60,0.5,or_greater,suffix:s",
      description: "A plugin or tool script that runs for longer than this without a pause is stopped.",
      takes: {
        words: "a number of seconds, from 0.5 up",
        test: (value) => Number.isFinite(value) && Number(value) >= 0.5,
      },
    },
  ],
]);

/** Settings that follow from the theme, for plugins that match their colours to the editor's. */
export const THEME_COLORS: ReadonlyMap<string, Record<string, Color>> = new Map([
  ["interface/theme/accent_color", { Dark: Color.html("6cb0ff"), Light: Color.html("145bc0") }],
  ["interface/theme/base_color", { Dark: Color.html("21242b"), Light: Color.html("f4f5f8") }],
]);
