import { createStore } from "zustand";
import { isWithin, ROOT } from "../../project/paths";
import { foldersAbove } from "../../shell/shared/file-names";

interface DockView {
  readonly filter: string;
  readonly expanded: ReadonlySet<string>;
  readonly selected: readonly string[];
  /** The row to scroll to. */
  readonly revealed: string | null;
  readonly renaming: string | null;
  /** Set while files are copied in from the desktop. `total` is 0 until they have been counted. */
  readonly progress: { done: number; total: number; cancel(): void } | null;
}

/** What the dock shows. It outlives the component, which is remounted when the dock is moved. */
export class DockState {
  readonly store = createStore<DockView>(() => ({
    filter: "",
    expanded: new Set([ROOT]),
    selected: [],
    revealed: null,
    renaming: null,
    progress: null,
  }));
  readonly set = this.store.setState;

  /** Selects paths, and brings the first into view. */
  reveal(paths: readonly string[]): void {
    this.set({ filter: "", selected: paths, revealed: paths[0] ?? null });
    this.setExpanded(paths.flatMap(foldersAbove), true);
  }

  setExpanded(folders: readonly string[], isExpanded: boolean): void {
    const expanded = new Set(this.store.getState().expanded);
    for (const folder of folders) expanded[isExpanded ? "add" : "delete"](folder);
    this.set({ expanded });
  }

  /** Keeps a folder unfolded as it was, in its new place. */
  moved(from: string, to: string): void {
    const open = [...this.store.getState().expanded].filter((path) => isWithin(path, from));
    this.setExpanded(open, false);
    this.setExpanded(
      open.map((path) => to + path.slice(from.length)),
      true,
    );
  }
}
