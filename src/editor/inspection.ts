import type { GodotObject } from "../core/godot-object";
import { Listeners } from "../core/listeners";
import { Node } from "../core/node";
import { sameValue } from "../format/value-types";
import type { Editor } from "./editor";
import type { ObjectEditor } from "./extension-points";
import { SCRIPT_SCREEN } from "./main-screens";
import { STAY_IN_SCRIPTS } from "./settings/built-in-settings";

/** What the inspector shows: the selected nodes, or a resource that was opened. Plugins that handle it are told. */
export class Inspection {
  readonly changed = new Listeners();
  /** Several only when several nodes are selected. The array is replaced, never changed. */
  objects: readonly GodotObject[] = [];
  readonly #editor: Editor;
  #active: ObjectEditor[] = [];

  constructor(editor: Editor) {
    this.#editor = editor;
    const { objectEditors } = editor.points;
    objectEditors.changed.add(
      () => (this.#active = this.#active.filter((it) => objectEditors.items.includes(it))),
    );
    editor.selection.selectionChanged.connect(() => this.show(editor.selection.getSelectedNodes()));
  }

  /** Whether a plugin has been given the inspected object to edit. */
  isHandledBy(plugin: GodotObject): boolean {
    return this.#active.some((handler) => handler.plugin === plugin);
  }

  /** Gives the inspected object to plugins that have started since it was picked. The main screen stays. */
  introduce(): void {
    const object = this.objects.at(-1);
    const isNew = (handler: ObjectEditor): boolean =>
      !!object && !this.#active.includes(handler) && handler.handles(object);
    for (const handler of this.#editor.points.objectEditors.items.filter(isNew)) {
      this.#active.push(handler);
      handler.edit(object!);
      if (!handler.hasMainScreen) handler.makeVisible(true);
    }
  }

  show(objects: readonly GodotObject[]): void {
    if (sameValue(objects, this.objects)) return;
    this.objects = objects;
    this.changed.notify();
    const { points, screens, settings } = this.#editor;
    const object = objects.at(-1);
    const handlers = points.objectEditors.items.filter((handler) => object && handler.handles(object));
    for (const handler of this.#active) {
      if (handlers.includes(handler)) continue;
      handler.edit(null);
      if (!handler.hasMainScreen) handler.makeVisible(false);
    }
    this.#active = handlers;
    // The plugin that started last wins, so that a third party's screen can take a 3D node from the 3D screen.
    const screen = handlers.findLast(({ hasMainScreen }) => hasMainScreen);
    const stays =
      object instanceof Node && screens.current?.name === SCRIPT_SCREEN && settings.get(STAY_IN_SCRIPTS);
    if (screen && !stays) screens.select(screen.name);
    for (const handler of handlers) {
      handler.edit(object!);
      if (!handler.hasMainScreen) handler.makeVisible(true);
    }
  }
}
