import type { ReactElement } from "react";
import { findCommand } from "../../editor/commands";
import type { Editor } from "../../editor/editor";
import { commandItem } from "../../shell/shared/view-commands";
import { MenuButton, type MenuItem } from "../../ui";
import type { CodePane } from "./code-pane";
import { TEXT_ACTIONS } from "./text-commands";

type Entry = "separator" | [label: string, id: string];

const text = (...names: string[]): Entry[] =>
  names.map((name) => [TEXT_ACTIONS[`text.${name}`][0], `text.${name}`]);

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
    ...text("undo", "redo"),
    "separator",
    ...text("comment", "duplicate", "deleteLine", "moveUp", "moveDown", "format"),
    "separator",
    ...text("complete", "quickFix", "rename"),
    "separator",
    ...text("allCommands"),
  ],
  Search: [
    ...text("find", "replace"),
    ["Find in Files…", "script.findInFiles"],
    ["Search Help…", "help.search"],
    "separator",
    ...text("goToLine", "goToFunction", "goToDefinition", "nextProblem"),
  ],
};

/** The screen's own menus. A command that no feature offers is left out. */
export function ScreenMenus({ editor, pane }: { editor: Editor; pane: CodePane }): ReactElement {
  const itemOf = (entry: Entry): MenuItem[] => {
    if (entry === "separator") return [entry];
    const [label, id] = entry;
    const command = findCommand(editor, id);
    if (!command) return [];
    const item = commandItem(editor, command);
    const onSelect = (): void => {
      if (editor.documents.current) pane.view?.focus();
      item.onSelect();
    };
    return [{ ...item, label, onSelect }];
  };
  return (
    <>
      {Object.entries(MENUS).map(([label, entries]) => (
        <MenuButton key={label} label={label} items={() => entries.flatMap(itemOf)} />
      ))}
    </>
  );
}
