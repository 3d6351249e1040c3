import type { Command } from "../../editor/api";
import type { FileActions } from "./file-actions";

/** The commands that act on the files that `picked` gives. Each says why, if it cannot be done to one. */
export function fileCommands(actions: FileActions, picked: () => readonly string[]): Command[] {
  const command = (
    name: string,
    label: string,
    shortcuts: string[],
    run: () => unknown,
    isForOne = false,
  ) => ({
    id: `file.${name}`,
    label: `FileSystem: ${label}`,
    shortcuts,
    panel: "the FileSystem dock",
    isEnabled: () => (isForOne ? picked().length === 1 : picked().length > 0),
    run,
  });
  return [
    command("copyPath", "Copy Path", ["Ctrl+Shift+C"], () =>
      navigator.clipboard.writeText(picked().join("\n")),
    ),
    command("rename", "Rename", ["F2"], () => actions.startRenaming(picked()[0]), true),
    command("duplicate", "Duplicate…", ["Ctrl+D"], () => actions.duplicate(picked()[0]), true),
    command("move", "Move To…", [], () => actions.moveInto(picked())),
    command("delete", "Delete…", ["Delete"], () => actions.delete(picked())),
  ];
}
