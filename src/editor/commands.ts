import type { Owner } from "../core/owner";
import type { Editor } from "./editor";
import type { Command } from "./extension-points";

/** Runs a command as its menu item would. A disabled one does nothing, and a failure is thrown. */
export async function executeCommand(editor: Editor, id: string, options?: object): Promise<void> {
  const command = editor.points.commands.items.findLast((it) => it.id === id);
  if (!command) throw new Error(`There is no command "${id}".`);
  if (command.isEnabled?.() ?? true) await command.run(options);
}

/** Adds the commands that need no window. */
export function addBasicCommands(editor: Editor, owner: Owner): void {
  const { scenes, undo } = editor;
  const commands: Command[] = [
    {
      id: "scene.save",
      label: "Save Scene",
      shortcuts: ["Ctrl+S"],
      menu: { name: "Scene", order: 100 },
      run: () => (scenes.current?.root ? scenes.save(scenes.current) : scenes.saveResources()),
    },
    {
      id: "scene.saveAll",
      label: "Save All Scenes",
      shortcuts: ["Ctrl+Alt+S"],
      menu: { name: "Scene", order: 120 },
      run: () => scenes.saveAll(),
    },
    {
      id: "edit.undo",
      get label() {
        return `Undo ${undo.next("nextUndo").nextUndo?.label ?? ""}`.trim();
      },
      shortcuts: ["Ctrl+Z"],
      menu: { name: "Scene", order: 200 },
      isEnabled: () => !!undo.next("nextUndo").nextUndo,
      run: () => undo.step("undo"),
    },
    {
      id: "edit.redo",
      get label() {
        return `Redo ${undo.next("nextRedo").nextRedo?.label ?? ""}`.trim();
      },
      shortcuts: ["Ctrl+Shift+Z", "Ctrl+Y"],
      menu: { name: "Scene", order: 210 },
      isEnabled: () => !!undo.next("nextRedo").nextRedo,
      run: () => undo.step("redo"),
    },
  ];
  for (const command of commands) editor.points.commands.add(owner, command);
}
