import { engineClass } from "../core/declare";
import { GodotObject } from "../core/godot-object";
import { acquiringOwner, guarded, type Owner } from "../core/owner";
import type { Editor } from "./editor";

/** The list that Ctrl+Shift+P opens. Get it from `EditorInterface.getCommandPalette()`. */
@engineClass({ abstract: true })
export class EditorCommandPalette extends GodotObject {
  readonly #editor: Editor;
  readonly #fallbackOwner: Owner;
  readonly #added = new WeakSet<object>();

  /** `fallbackOwner` holds the commands that no script adds, such as those from the browser's console. */
  constructor(editor: Editor, fallbackOwner: Owner) {
    super();
    this.#editor = editor;
    this.#fallbackOwner = fallbackOwner;
  }

  /**
   * Lists a command until its plugin stops. `key` is its id, such as `my_plugin/bake`. What it changes is one undo
   * step. `shortcutText` is only shown: `EditorPlugin.addCommand` binds keys.
   */
  addCommand(name: string, key: string, callable: () => unknown, shortcutText = "None"): void {
    const { points, undo } = this.#editor;
    const owner = acquiringOwner() ?? this.#fallbackOwner;
    if (!name || !key || typeof name !== "string" || typeof callable !== "function")
      throw new TypeError("The palette's addCommand takes a name, a key and a function.");
    if (points.commands.items.some(({ id }) => id === key))
      throw new Error(`There is already a command with the key "${key}".`);
    const command = {
      id: key,
      label: name,
      shortcutText: shortcutText === "None" ? undefined : String(shortcutText),
      run: () => undo.recordUserAction(name, () => void guarded(owner, callable)),
    };
    this.#added.add(command);
    points.commands.add(owner, command);
  }

  /** Removes a command that `addCommand` added. If there is none, nothing happens. */
  removeCommand(key: string): void {
    this.#editor.points.commands.remove((command) => command.id === key && this.#added.has(command));
  }
}
