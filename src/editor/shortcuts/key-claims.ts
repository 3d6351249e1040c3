import { allCommands } from "../commands";
import type { Editor } from "../editor";
import type { Command } from "../extension-points";

/** The commands that have a key, wherever it works. */
export function commandsWithKey(editor: Editor, shortcut: string): Command[] {
  return allCommands(editor).filter((command) => editor.settings.keymap.of(command).includes(shortcut));
}

/** The command that a key runs, when no panel has taken it. */
export function commandWithKey(editor: Editor, shortcut: string): Command | undefined {
  const shown = editor.screens.current?.name;
  const bound = commandsWithKey(editor, shortcut)
    .filter((it) => !it.panel && (!it.screen || it.screen === shown))
    .sort((a, b) => Number(!!a.screen) - Number(!!b.screen));
  return bound.findLast((it) => it.isEnabled?.() ?? true) ?? bound.at(-1);
}

/**
 * How two commands with one key get on. They `clash` if only one can ever have it. Otherwise the first may
 * win or lose it where both could act, as a panel's command comes before a screen's, and that before the rest.
 */
export function rivalry(command: Command, other: Command): "clash" | "wins" | "loses" | undefined {
  if (command.id === other.id) return undefined;
  if (command.screen && other.screen && command.screen !== other.screen) return undefined;
  const rankOf = ({ panel, screen }: Command): number => (panel ? 2 : screen ? 1 : 0);
  const lead = rankOf(command) - rankOf(other);
  if (lead) return lead > 0 ? "wins" : "loses";
  return command.panel === other.panel ? "clash" : undefined;
}
