import { PROPERTY_HINT_ENUM, PROPERTY_HINT_RANGE } from "../../core/property-hints";
import { Color } from "../../variant";
import { TYPE_BOOL, TYPE_FLOAT, TYPE_INT, TYPE_STRING, type VariantType } from "../../variant/variant-type";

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
export const RUN_LIMIT = "scripts/limits/editor_script_time_limit";
export const INDENT_TYPE = "text_editor/behavior/indent/type";
export const INDENT_SIZE = "text_editor/behavior/indent/size";
export const STAY_IN_SCRIPTS = "text_editor/behavior/navigation/stay_in_script_editor_on_node_selected";
export const AUTOSAVE = "text_editor/behavior/files/autosave_interval_secs";
export const TYPE_HINTS = "text_editor/completion/add_type_hints";
export const REGISTRY = "asset_library/registry/address";

/** Godot 3's names of settings, which read and write today's. */
export const OLD_NAMES: ReadonlyMap<string, string> = new Map([
  ["text_editor/indent/type", INDENT_TYPE],
  ["text_editor/indent/size", INDENT_SIZE],
]);

const SECONDS = {
  type: TYPE_FLOAT,
  hint: PROPERTY_HINT_RANGE,
  hintString: "0.5,60,0.5,or_greater,suffix:s",
  takes: {
    words: "a number of seconds, from 0.5 up",
    test: (value: unknown) => Number.isFinite(value) && Number(value) >= 0.5,
  },
};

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
      ...SECONDS,
      initial: 5,
      description: "A plugin or tool script that runs for longer than this without a pause is stopped.",
    },
  ],
  [
    RUN_LIMIT,
    {
      ...SECONDS,
      initial: 60,
      description: "An EditorScript that has not ended by then is stopped, and its changes are taken back.",
    },
  ],
  [
    INDENT_TYPE,
    {
      initial: 1,
      type: TYPE_INT,
      hint: PROPERTY_HINT_ENUM,
      hintString: "Tabs,Spaces",
      description: "What new code is indented with.",
      takes: { words: "0 for tabs or 1 for spaces", test: (value) => value === 0 || value === 1 },
    },
  ],
  [
    INDENT_SIZE,
    {
      initial: 2,
      type: TYPE_INT,
      hint: PROPERTY_HINT_RANGE,
      hintString: "1,16,1",
      description: "The columns of one level of indentation.",
      takes: {
        words: "a whole number from 1 to 16",
        test: (value) => Number.isInteger(value) && Number(value) >= 1 && Number(value) <= 16,
      },
    },
  ],
  [
    AUTOSAVE,
    {
      initial: 0,
      type: TYPE_FLOAT,
      hint: PROPERTY_HINT_RANGE,
      hintString: "0,60,0.5,or_greater,suffix:s",
      description:
        "Saves scripts after a pause of this long, so that a plugin reloads as you type. 0 never does.",
      takes: {
        words: "a number of seconds, up to a day",
        test: (value) => typeof value === "number" && value >= 0 && value <= 86_400,
      },
    },
  ],
  [
    STAY_IN_SCRIPTS,
    {
      initial: true,
      type: TYPE_BOOL,
      description:
        "Whether the Script screen stays when a node is selected, or gives way to the node's screen.",
      takes: { words: "true or false", test: (value) => typeof value === "boolean" },
    },
  ],
  [
    TYPE_HINTS,
    {
      initial: true,
      type: TYPE_BOOL,
      description: "Whether templates and new signal methods have the types of their parameters and results.",
      takes: { words: "true or false", test: (value) => typeof value === "boolean" },
    },
  ],
  [
    REGISTRY,
    {
      initial: "",
      type: TYPE_STRING,
      description:
        'The npm-compatible registry that AssetLib searches, or "none". Empty means POZZO_REGISTRY, or else the one that npm uses.',
      takes: { words: "an address", test: (value) => typeof value === "string" },
    },
  ],
]);

/** Settings that follow from the theme, for plugins that match their colours to the editor's. */
export const THEME_COLORS: ReadonlyMap<string, Record<string, Color>> = new Map([
  ["interface/theme/accent_color", { Dark: Color.html("6cb0ff"), Light: Color.html("145bc0") }],
  ["interface/theme/base_color", { Dark: Color.html("21242b"), Light: Color.html("f4f5f8") }],
]);
