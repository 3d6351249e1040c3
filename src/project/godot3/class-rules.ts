import { lineageOf } from "../../core/class-lineage";
import { type Draft, Spelled } from "./draft";
import { RULES_INPUT } from "./input-events";
import { respell } from "./respell";
import { isListed, type Rule, type Rules, tableOf } from "./rule";
import { RULES_2D } from "./rules-2d";
import { RULES_3D } from "./rules-3d";
import { RULES_GUI } from "./rules-gui";
import { RULES_PHYSICS } from "./rules-physics";
import { RULES_THEMES } from "./themes";

const RULES_ANIMATION: Rules = {
  AnimationMixer: {
    renamed: `playback_process_mode>callback_mode_process process_mode>callback_mode_process playback_active>active
      method_call_mode>callback_mode_method`,
  },
  AnimationPlayer: { convert: gatherAnimations, renamed: "playback_speed>speed_scale" },
  Animation: {
    convert: (draft) => draft.change("loop", (loops) => ({ loop_mode: new Spelled(loops ? "1" : "0") })),
    defaults: { step: 0.1 },
  },
};

const RULES = new Map(
  Object.entries({
    ...RULES_2D,
    ...RULES_3D,
    ...RULES_GUI,
    ...RULES_THEMES,
    ...RULES_PHYSICS,
    ...RULES_INPUT,
    ...RULES_ANIMATION,
  }),
);

/** Names that were free for a script's own variables, and that the class now has. */
const TAKEN_NAMES = Object.entries({
  Control: /^(position|size|rotation|scale)$/,
  Node3D: /^(position|basis)$/,
});

function rulesOf(className: string): Rule[] {
  return lineageOf(className).flatMap((name) => RULES.get(name) ?? []);
}

/** Rewrites a draft's lines by the rules of its class. */
export function applyRules(draft: Draft): void {
  for (const [className, names] of TAKEN_NAMES) {
    for (const line of draft.is(className) ? draft.matching(names) : []) {
      draft.keep(
        line,
        `"${line.key}" is now a property of ${className}. The script's value is in the metadata.`,
      );
      draft.rename(line, `metadata/${line.key}`);
    }
  }
  for (const { convert, renamed, gone, defaults } of rulesOf(draft.className)) {
    convert?.(draft);
    const names = tableOf(renamed);
    for (const line of draft.lines) {
      if (line.isDone) continue;
      if (names.has(line.key)) draft.rename(line, names.get(line.key)!);
      else if (gone && isListed(gone, line.key))
        draft.keep(line, `Godot 4's ${draft.className} has nothing like "${line.key}".`);
    }
    if (defaults) draft.setDefaults(defaults);
  }
  convertMetadata(draft);
}

/** Godot 4's name for a signal. Empty if it has none that does the same. */
export function signalNameFor(className: string, old: string): string {
  const names = rulesOf(className).map(({ signals }) => tableOf(signals).get(old));
  return names.find((name) => name !== undefined) ?? old;
}

/** A player's animations now sit in a library. */
function gatherAnimations(draft: Draft): void {
  const lines = draft.matching(/^anims\//);
  if (!lines.length) return;
  if (draft.base?.value("libraries") ?? draft.base?.value("libraries/")) {
    for (const line of lines)
      draft.keep(line, "An instance cannot add to its base's library. Give it one of its own.");
    return;
  }
  const _data = new Map(lines.map(({ key }) => [key.slice("anims/".length), draft.take(key)]));
  draft.set({ libraries: { "": draft.home.addResource("AnimationLibrary", { _data }, draft) } });
}

function convertMetadata(draft: Draft): void {
  // Which rows Godot 3.0's editor had unfolded.
  for (const key of ["_sections_unfolded", "editor/display_folded"]) draft.take(key);
  draft.change("__meta__", (_, { literal }) => {
    if (literal.kind !== "dictionary") return undefined;
    const pairs = literal.entries.map(([key, { text }]) => {
      const name = key.kind === "plain" ? String(key.value) : key.text;
      if (name === "_edit_use_anchors_" && text === "false") return [name, undefined];
      return [
        name === "_editor_description_" ? "editor_description" : `metadata/${name}`,
        new Spelled(respell(text)),
      ];
    });
    return Object.fromEntries(pairs);
  });
}
