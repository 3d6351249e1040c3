import type { Owner } from "../core/owner";
import type { Editor } from "./editor";
import type { Command } from "./extension-points";

/** Godot's keys. Its next one, Ctrl+F4, closes a browser's tab. */
const SCREEN_KEYS = new Map([
  ["2D", ["Ctrl+F1"]],
  ["3D", ["Ctrl+F2"]],
  ["Script", ["Ctrl+F3"]],
]);

/** The command that each dock and each main screen has, to show it. */
export function showCommands(editor: Editor): { item: Command; owner: Owner; kind: string }[] {
  const { docks, mainScreens, dockRequests } = editor.points;
  const showDock = (id: string): void => {
    // Its plugin may have been reloaded since the command was made.
    const dock = docks.items.find((it) => it.id === id);
    if (dock) dockRequests.notify({ kind: "show", dock, takesFocus: true });
  };
  return [
    ...docks.contributions.map(({ item: { id, title }, owner }) => ({
      owner,
      kind: "Dock",
      item: { id: `dock:${id}`, label: `Show ${title}`, run: () => showDock(id) },
    })),
    ...mainScreens.contributions.map(({ item: { name }, owner }) => ({
      owner,
      kind: "Main screen",
      item: {
        id: `screen:${name}`,
        label: `Open ${name}`,
        shortcuts: SCREEN_KEYS.get(name),
        run: () => editor.screens.select(name),
      },
    })),
  ];
}

/** Everything that can have a key. */
export function allCommands(editor: Editor): Command[] {
  return [...showCommands(editor).map(({ item }) => item), ...editor.points.commands.items];
}

/** Of two commands with one id, it is the later. */
export function findCommand(editor: Editor, id: string): Command | undefined {
  return allCommands(editor).findLast((it) => it.id === id);
}

/** Runs a command as its menu item would. A disabled one does nothing, and a failure is thrown. */
export async function executeCommand(editor: Editor, id: string, options?: object): Promise<void> {
  const command = findCommand(editor, id);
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
