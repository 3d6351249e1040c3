import { partsOf } from "../../../backends/input/shortcut-text";
import type { Dispose } from "../../../core/listeners";
import { allCommands } from "../../../editor/commands";
import type { Editor } from "../../../editor/editor";
import { worksInText } from "../keep-keys-inside";
import { TEXT_ACTIONS } from "../text-commands";
import { editor as monaco, KeyCode, KeyMod } from "./monaco";

// Monaco knows signs by their keys on a US keyboard.
const SIGNS = "`-=[]\\;',./";
const SIGN_CODES =
  "Backquote Minus Equal BracketLeft BracketRight Backslash Semicolon Quote Comma Period Slash".split(" ");
const SHIFTED = '~_+{}|:"<>?)!@#$%^&*(';
const UNSHIFTED = `${SIGNS}0123456789`;

function keybindingOf(shortcut: string): number | undefined {
  const { modifiers, key } = partsOf(shortcut);
  const isShifted = key.length === 1 && SHIFTED.includes(key);
  const plain = isShifted ? UNSHIFTED[SHIFTED.indexOf(key)] : key;
  const code = [SIGN_CODES[SIGNS.indexOf(plain)], `Key${plain}`, `Digit${plain}`, `${plain}Arrow`, plain]
    .map((name): unknown => KeyCode[name as keyof typeof KeyCode])
    .find((it) => typeof it === "number");
  if (code === undefined) return undefined;
  return (
    code |
    (modifiers.includes("Ctrl") ? KeyMod.CtrlCmd : 0) |
    (modifiers.includes("Alt") ? KeyMod.Alt : 0) |
    (modifiers.includes("Shift") || isShifted ? KeyMod.Shift : 0)
  );
}

/** Later rules win. A null command leaves the key to Pozzo. */
function rulesOf(editor: Editor): monaco.IKeybindingRule[] {
  const { keymap } = editor.settings;
  const commands = allCommands(editor);
  const forText = commands.filter(({ id }) => Object.hasOwn(TEXT_ACTIONS, id));
  const bind = (shortcuts: string[], command: string | null): monaco.IKeybindingRule[] =>
    shortcuts.flatMap((it) => keybindingOf(it) ?? []).map((keybinding) => ({ keybinding, command }));
  return [
    ...bind(
      [
        ...forText.flatMap((it) => keymap.defaultsOf(it)),
        ...commands.flatMap((it) => keymap.of(it).filter((key) => worksInText(it, key))),
      ],
      null,
    ),
    // Monaco's menus show an action's last key.
    ...forText.flatMap((it) => bind(keymap.of(it).reverse(), TEXT_ACTIONS[it.id][1])),
  ];
}

/** Keeps Monaco's keys in step with the editor's. */
export function followKeymap(editor: Editor): Dispose {
  let applied: { text: string; dispose(): void } | undefined;
  const apply = (): void => {
    const rules = rulesOf(editor);
    const text = JSON.stringify(rules);
    if (text === applied?.text) return;
    applied?.dispose();
    const added = monaco.addKeybindingRules(rules);
    applied = { text, dispose: () => added.dispose() };
  };
  apply();
  const stops = [editor.settings.keymap.changed.add(apply), editor.points.commands.changed.add(apply)];
  return () => {
    for (const stop of stops) stop();
    applied?.dispose();
  };
}
