import { Listeners } from "../core/listeners";
import { VBoxContainer } from "../scene";
import type { MainScreen } from "./extension-points";
import type { Slot } from "./slot";

export const SCRIPT_SCREEN = "Script";
export const HELP_SCREEN = "Help";

/** Shows one main screen at a time. */
export class MainScreens {
  readonly changed = new Listeners();
  /** Holds every screen's control. Each plugin shows and hides its own. */
  readonly container = new VBoxContainer();
  readonly #slot: Slot<MainScreen>;
  /** The screen that was last asked for. It shows again when its plugin comes back from a reload. */
  #wanted = "3D";
  #current: MainScreen | undefined;

  constructor(slot: Slot<MainScreen>) {
    this.#slot = slot;
    this.container.name = "MainScreen";
    slot.changed.add(() => this.#update());
  }

  get current(): MainScreen | undefined {
    return this.#current;
  }

  has(name: string): boolean {
    return this.#slot.items.some((screen) => screen.name === name);
  }

  select(name: string): void {
    this.#wanted = name;
    this.#update();
  }

  #update(): void {
    const { items } = this.#slot;
    const named = (name: string): MainScreen | undefined => items.find((screen) => screen.name === name);
    const old = items.find((screen) => screen === this.#current);
    const next = named(this.#wanted) ?? old ?? named("3D") ?? items[0];
    if (next === this.#current) return;
    this.#current = next;
    old?.makeVisible(false);
    next?.makeVisible(true);
    this.changed.notify();
  }
}
