import { allCommands } from "../../editor/commands";
import type { Editor } from "../../editor/editor";
import { type Command, MENUS } from "../../editor/extension-points";
import { commandsWithKey, rivalry } from "../../editor/shortcuts/key-claims";

/** Another command's claim on a key. */
export interface Rival {
  readonly command: Command;
  /** Whether only one of the two can have the key. */
  readonly clashes: boolean;
  readonly text: string;
}

/** The commands that would compete with `command` for a key. `name` is the key as the user reads it. */
export function rivalsFor(editor: Editor, command: Command, shortcut: string, name: string): Rival[] {
  const placeOf = ({ panel, screen }: Command): string => panel ?? `the ${screen} screen`;
  return commandsWithKey(editor, shortcut).flatMap((other) => {
    const outcome = rivalry(command, other);
    if (!outcome) return [];
    const text = {
      clash: `${name} is also the key of “${other.label}”.`,
      wins: `In ${placeOf(command)}, this takes ${name} from “${other.label}”.`,
      loses: `In ${placeOf(other)}, ${name} goes to “${other.label}”.`,
    }[outcome];
    return { command: other, clashes: outcome === "clash", text };
  });
}

/** The commands whose name or keys have every word of `filter`, under headings. `spell` gives a key's label. */
export function shortcutGroups(
  editor: Editor,
  filter: string,
  spell: (shortcut: string) => string,
): Map<string, { command: Command; label: string }[]> {
  const words = filter.toLowerCase().split(/\s+/);
  const groups = new Map<string, { command: Command; label: string }[]>();
  const commands = [...new Map(allCommands(editor).map((it) => [it.id, it])).values()];
  const inMenus = commands.filter(({ menu }) => menu).sort((a, b) => a.menu!.order - b.menu!.order);
  for (const name of MENUS) groups.set(name, []);
  for (const command of [...inMenus, ...commands.filter(({ menu }) => !menu)]) {
    const [, prefix, label] = /^(?:(.+?): )?(.*)$/s.exec(String(command.label))!;
    const place = /^(dock|screen):/.test(command.id) ? "Docks and screens" : undefined;
    const title = prefix ?? command.menu?.name ?? command.screen ?? place ?? "Other";
    const text = [title, label, command.id, ...editor.settings.keymap.of(command).map(spell)].join(" ");
    if (words.every((word) => text.toLowerCase().includes(word)))
      groups.set(title, [...(groups.get(title) ?? []), { command, label }]);
  }
  return new Map([...groups].filter(([, rows]) => rows.length));
}
