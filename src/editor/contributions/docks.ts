import { onChange } from "../../core/changes";
import type { Dispose } from "../../core/listeners";
import type { Owner } from "../../core/owner";
import { Button, Control, type Shortcut, type Texture2D } from "../../scene";
import { currentEditor } from "../current-editor";
import type { Dock } from "../extension-points";
import { frameNode } from "./framed-control";

/** The slot of the bottom panel. */
export const BOTTOM = 8;

/** How a control is to be docked. */
export interface DockOptions {
  readonly slot: number;
  /** Tells this dock from the plugin's others in the saved layout. */
  readonly key: string;
  /** Asked again whenever `source` changes. */
  readonly look: () => { title: string; icon?: Texture2D | null };
  readonly source?: object;
  readonly shortcut?: Shortcut | null;
  readonly shown?: (isShown: boolean) => void;
}

const docked = new WeakMap<Control, DockedControl>();

/** A control that a plugin has docked. Its tab can be closed and opened again while the control stays in the tree. */
export class DockedControl {
  readonly remove: Dispose;
  /** Takes the place of the icon that `look` gives. */
  icon: Texture2D | null = null;
  readonly #owner: Owner;
  readonly #options: DockOptions;
  readonly #dock: { -readonly [Key in keyof Dock]: Dock[Key] };
  #closeTab: Dispose | undefined;

  /** The dock of a control. Throws if it is in none. */
  static of(control: Control): DockedControl {
    const found = docked.get(control);
    if (!found) throw new Error(`${String(control)} is not in a dock. Add it to one first.`);
    return found;
  }

  /** Takes a control out of its dock, if it is in one. */
  static undock(control: Control): void {
    docked.get(control)?.remove();
  }

  constructor(owner: Owner, pluginName: string, control: Control, options: DockOptions) {
    const { slot, key, shortcut, shown, source = control } = options;
    if (!(control instanceof Control)) throw new TypeError(`A dock takes a Control, not ${String(control)}.`);
    if (!Number.isInteger(slot) || slot < 0 || slot > BOTTOM)
      throw new RangeError(`A dock's slot is an EditorPlugin.DOCK_SLOT_*, not ${String(slot)}.`);
    const { docks, commands } = currentEditor().points;
    let id = `${pluginName}/${key}`;
    while (docks.items.some((dock) => dock.id === id)) id += "+";
    this.#owner = owner;
    this.#options = options;
    this.#dock = { id, slot, control, shown, title: options.look().title };
    const stops: Dispose[] = [() => this.close(), () => docked.delete(control)];
    docked.set(control, this);
    this.remove = frameNode(owner, control, () => stops.splice(0).forEach((stop) => stop()));
    if (!stops.length) return;
    stops.push(
      onChange((change) => change.object === source && change.kind === "property" && this.refresh()),
    );
    if (!shortcut) return;
    stops.push(
      commands.add(owner, {
        id: `dock.${id}`,
        label: `Open ${this.#dock.title}`,
        shortcuts: [shortcut.getAsText()],
        run: () => this.show(),
      }),
    );
  }

  get isOpen(): boolean {
    return !!this.#closeTab;
  }

  open(): void {
    if (docked.get(this.#dock.control) !== this) return;
    this.refresh();
    this.#closeTab ??= currentEditor().points.docks.add(this.#owner, this.#dock);
  }

  close(): void {
    this.#closeTab?.();
    this.#closeTab = undefined;
  }

  /** Opens the tab, and brings it to the front. */
  show(): void {
    this.open();
    currentEditor().points.dockRequests.notify({ kind: "show", dock: this.#dock });
  }

  refresh(): void {
    const { title, icon } = this.#options.look();
    const look = { title, icon: this.icon ?? icon ?? undefined };
    if (look.title === this.#dock.title && look.icon === this.#dock.icon) return;
    Object.assign(this.#dock, look);
    if (this.isOpen) currentEditor().points.docks.changed.notify();
  }
}

/** Docks a control in the bottom panel. The button stands for its tab: its text, icon, visibility and pressed state are the tab's. */
export function addBottomPanel(
  owner: Owner,
  pluginName: string,
  control: Control,
  title: string,
  shortcut: Shortcut | null,
): Button {
  const button = Object.assign(new Button(), { text: title, toggleMode: true });
  const dock = new DockedControl(owner, pluginName, control, {
    slot: BOTTOM,
    key: title,
    shortcut,
    source: button,
    look: () => ({ title: button.text, icon: button.icon }),
    shown: (isShown) => button.setPressedNoSignal(isShown),
  });
  dock.open();
  owner.hold(
    onChange((change) => {
      if (change.object === button && change.kind === "property" && change.name === "visible")
        dock[button.visible ? "open" : "close"]();
    }),
  );
  button.toggled.connect((isOn) =>
    isOn ? dock.show() : currentEditor().points.dockRequests.notify({ kind: "hideBottom" }),
  );
  return button;
}
