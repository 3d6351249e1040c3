import { Group, Lock, LockOpen } from "lucide-react";
import type { Node } from "../../core/node";
import type { Command } from "../../editor/api";
import type { Editor } from "../../editor/editor";
import { isGrouped, isLocked, setMark } from "../../editor/space/node-locks";
import type { IconSource, MenuAction } from "../../ui";
import { runCommand } from "../run-command";
import { shortcutFor } from "../shortcuts";

const MARKINGS = [
  ["Lock", "lock", true, "Ctrl+L"],
  ["Unlock", "lock", false, "Ctrl+Shift+L"],
  ["Group", "group", true, "Ctrl+G"],
  ["Ungroup", "group", false, "Ctrl+Shift+G"],
] as const;

/** A view's commands to lock and group its selection, by a short name. Their ids begin with `prefix`. */
export function markCommands(
  editor: Editor,
  prefix: string,
  selected: () => readonly Node[],
): [string, Command][] {
  return MARKINGS.map(([verb, mark, isSet, shortcut]) => [
    verb.toLowerCase(),
    {
      id: `${prefix}.${verb.toLowerCase()}`,
      label: `${verb} Selected Nodes`,
      shortcuts: [shortcut],
      isEnabled: () => selected().length > 0,
      run: () => editor.undo.record(verb, () => setMark(selected(), mark, isSet)),
    },
  ]);
}

/** A command as it is now, for a menu or a toolbar. */
export function commandItem(editor: Editor, { id, label, isEnabled, isChecked }: Command): MenuAction {
  return {
    label,
    shortcut: shortcutFor(editor, id),
    disabled: !(isEnabled?.() ?? true),
    checked: isChecked?.(),
    onSelect: () => void runCommand(editor, id),
  };
}

/** The two toolbar buttons that run `markCommands`. */
export function markItems(
  editor: Editor,
  commands: ReadonlyMap<string, Command>,
  selected: readonly Node[],
): (MenuAction & { icon: IconSource })[] {
  const [areLocked, areGrouped] = [isLocked, isGrouped].map(
    (has) => selected.length > 0 && selected.every(has),
  );
  const itemOf = (name: string) => commandItem(editor, commands.get(name)!);
  return [
    { ...itemOf(areLocked ? "unlock" : "lock"), icon: areLocked ? Lock : LockOpen, checked: areLocked },
    { ...itemOf(areGrouped ? "ungroup" : "group"), icon: Group, checked: areGrouped },
  ];
}
