import { type Dispose, Listeners } from "../../core/listeners";
import type { Editor } from "../../editor/editor";

/** The dock's tabs, in order. */
export const TABS = [
  { id: "signals", label: "Signals" },
  { id: "groups", label: "Groups" },
] as const;

/** One of the dock's tabs. */
export type TabId = (typeof TABS)[number]["id"];

/** What the Node dock keeps while it is hidden or on its other tab. */
export class DockState {
  /** Notified when what the dock shows may have changed, apart from edits to the scene. */
  readonly changed = new Listeners();
  /** The tab in front. */
  tab: TabId = "signals";
  /** False while another dock is in front of it. It then renders nothing, and costs an edit nothing. */
  isShown = false;
  /** True from a command until the tab has taken the keyboard's focus. */
  wantsFocus = false;
  /** The keys of the folded rows of the Signals tab, which hold for every node. */
  folded: ReadonlySet<string> = new Set();

  constructor(readonly editor: Editor) {}

  /** Starts following the selection, the scene tabs and the scripts. */
  follow(): Dispose {
    const { selection, scenes, scripts } = this.editor;
    const update = (): void => void (this.isShown && this.changed.notify());
    selection.selectionChanged.connect(update);
    const stops = [
      () => selection.selectionChanged.disconnect(update),
      scenes.changed.add(update),
      scripts.updated.add(update),
    ];
    return () => stops.forEach((stop) => stop());
  }

  /** Notes whether the dock is in front. */
  setShown(isShown: boolean): void {
    this.isShown = isShown;
    this.changed.notify();
  }

  /** Switches to a tab. */
  setTab(tab: TabId, wantsFocus = false): void {
    [this.tab, this.wantsFocus] = [tab, wantsFocus];
    this.changed.notify();
  }

  /** Folds or unfolds a row of the Signals tab. */
  setFolded(key: string, isFolded: boolean): void {
    this.folded = new Set(isFolded ? [...this.folded, key] : [...this.folded].filter((it) => it !== key));
    this.changed.notify();
  }
}
