import type { ReactElement } from "react";
import type { Editor } from "../../editor/editor";
import { runCommand } from "../../shell/run-command";
import { shortcutLabel } from "../../shell/shortcuts";
import { MenuButton, type MenuItem } from "../../ui";
import type { CodePane } from "./code-pane";

/** A command of Pozzo's, or with a shortcut one of Monaco's actions. */
type Entry = "separator" | [label: string, id: string, shortcut?: string];

const MENUS: Record<string, Entry[]> = {
  File: [
    ["New Script…", "script.new"],
    ["New Text File…", "file.newText"],
    ["Open…", "quickOpen.script"],
    "separator",
    ["Save", "script.save"],
    ["Save All", "script.saveAll"],
    ["Reload Saved File", "script.revert"],
    "separator",
    ["Close", "script.close"],
    ["Close All", "script.closeAll"],
    "separator",
    ["Run", "script.run"],
  ],
  Edit: [
    ["Undo", "undo", "Ctrl+Z"],
    ["Redo", "redo", "Ctrl+Shift+Z"],
    "separator",
    ["Toggle Comment", "editor.action.commentLine", "Ctrl+K"],
    ["Duplicate Selection", "editor.action.duplicateSelection", "Ctrl+Shift+D"],
    ["Format", "editor.action.formatDocument", ""],
    "separator",
    ["Complete", "editor.action.triggerSuggest", "Ctrl+Space"],
    ["Quick Fix…", "editor.action.quickFix", "Ctrl+."],
    ["Rename Symbol…", "editor.action.rename", "F2"],
    "separator",
    ["All Text Commands…", "editor.action.quickCommand", "F1"],
  ],
  Search: [
    ["Find…", "actions.find", "Ctrl+F"],
    ["Replace…", "editor.action.startFindReplaceAction", "Ctrl+R"],
    ["Find in Files…", "script.findInFiles"],
    "separator",
    ["Go to Line…", "editor.action.gotoLine", "Ctrl+L"],
    ["Go to Function…", "editor.action.quickOutline", "Ctrl+Alt+F"],
    ["Go to Next Problem", "editor.action.marker.next", "Alt+F8"],
  ],
};

/** The screen's own menus. A command that no feature offers is left out. */
export function ScreenMenus({ editor, pane }: { editor: Editor; pane: CodePane }): ReactElement {
  const itemOf = (entry: Entry): MenuItem[] => {
    if (entry === "separator") return [entry];
    const [label, id, key] = entry;
    if (key !== undefined)
      return [
        {
          label,
          shortcut: shortcutLabel(key),
          disabled: !pane.view?.supports(id),
          onSelect: () => pane.view!.run(id),
        },
      ];
    const command = editor.points.commands.items.findLast((it) => it.id === id);
    if (!command) return [];
    const onSelect = (): void => {
      if (editor.documents.current) pane.view?.focus();
      void runCommand(editor, id);
    };
    return [
      {
        label,
        onSelect,
        shortcut: shortcutLabel(command.shortcuts?.[0]),
        disabled: command.isEnabled?.() === false,
      },
    ];
  };
  return (
    <>
      {Object.entries(MENUS).map(([label, entries]) => (
        <MenuButton key={label} label={label} items={() => entries.flatMap(itemOf)} />
      ))}
    </>
  );
}
