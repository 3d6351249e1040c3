import type { DockviewApi, SerializedDockview } from "dockview-react";
import { Owner } from "../../core/owner";
import type { Editor } from "../../editor/editor";
import { WorkspaceFile } from "../workspace-file";
import { defaultGrid, groupOfSlot, MAIN } from "./default-grid";

/** Where a dock was last, whether or not its plugin is running now. */
interface Home {
  group: string;
  index: number;
  isFront: boolean;
}

interface SavedLayout {
  /** With no panels in it. */
  grid: SerializedDockview["grid"];
  homes: Record<string, Home | undefined>;
}

/**
 * Keeps dockview's panels in step with the docks that plugins add. A group that has no dock is hidden,
 * not removed, so a dock that comes back finds its place and its size.
 */
export class DockLayout {
  readonly #editor: Editor;
  readonly #file: WorkspaceFile<SavedLayout>;
  #saved: Partial<SavedLayout>;
  #homes: SavedLayout["homes"] = {};
  #api!: DockviewApi;
  #isArranging = false;

  private constructor(editor: Editor, file: WorkspaceFile<SavedLayout>, saved: Partial<SavedLayout>) {
    this.#editor = editor;
    this.#file = file;
    this.#saved = saved;
  }

  /** The layout that the project was last left in. */
  static async load(editor: Editor): Promise<DockLayout> {
    const file = new WorkspaceFile<SavedLayout>(editor.project.files.store, "layout", 1);
    return new DockLayout(editor, file, await file.read());
  }

  attach(api: DockviewApi): void {
    const { docks, commands } = this.#editor.points;
    this.#api = api;
    try {
      this.#apply(this.#saved);
    } catch {
      this.#apply({});
    }
    docks.changed.add(() => this.#arrange(() => this.#matchDocks()));
    api.onDidMovePanel(() => queueMicrotask(() => this.#arrange(() => this.#matchDocks())));
    api.onDidLayoutChange(() => this.#file.writeSoon(() => this.#snapshot()));
    commands.add(new Owner("layout"), {
      id: "layout.reset",
      label: "Reset Layout",
      menu: { name: "Editor", order: 200 },
      run: () => this.#apply({}),
    });
  }

  #apply({ grid, homes = {} }: Partial<SavedLayout>): void {
    const api = this.#api;
    this.#arrange(() => {
      api.fromJSON({ grid: grid ?? defaultGrid(api.width, api.height), panels: {} });
      this.#homes = { ...homes };
      const { group } = api.addPanel({
        id: MAIN,
        component: "main",
        title: "Main screen",
        position: { referenceGroup: MAIN },
        minimumWidth: 320,
        minimumHeight: 160,
      });
      group.locked = true;
      group.header.hidden = true;
      this.#matchDocks();
    });
  }

  #arrange(action: () => void): void {
    if (this.#isArranging) return;
    this.#isArranging = true;
    try {
      action();
    } finally {
      this.#isArranging = false;
    }
  }

  #matchDocks(): void {
    const api = this.#api;
    const docks = this.#editor.points.docks.items;
    this.#noteHomes();
    for (const panel of api.panels) {
      if (panel.id !== MAIN && !docks.some(({ id }) => id === panel.id))
        api.removePanel(panel, { removeEmptyGroup: false });
    }
    const homes = this.#homes;
    for (const { id, title, slot } of docks) {
      if (api.getPanel(id)) continue;
      const home = homes[id];
      const group =
        api.getGroup(home?.group ?? "") ??
        api.getGroup(groupOfSlot(slot)) ??
        api.addGroup({ id: groupOfSlot(slot), direction: "right" });
      const index = home && group.panels.filter((other) => (homes[other.id]?.index ?? 0) < home.index).length;
      const inactive = group.panels.length > 0 && !home?.isFront;
      api.addPanel({
        id,
        title,
        component: "dock",
        renderer: "always",
        inactive,
        position: { referenceGroup: group.id, index },
        minimumWidth: 160,
        minimumHeight: 80,
      });
    }
    this.#hideEmptyGroups();
  }

  #hideEmptyGroups(): void {
    const api = this.#api;
    for (const group of api.groups) {
      const isWanted = group.panels.length > 0;
      const isRemembered =
        group.id.startsWith("slot-") || Object.values(this.#homes).some((home) => home?.group === group.id);
      if (!isWanted && !isRemembered) api.removeGroup(group);
      else if (group.api.isVisible !== isWanted)
        this.#keepingSideWidths(() => group.api.setVisible(isWanted));
    }
  }

  /** A column that comes or goes takes its room from the main screen, not from the other docks. */
  #keepingSideWidths(action: () => void): void {
    const centre = this.#api.getGroup(MAIN)!.width;
    const sides = this.#api.groups.filter(
      (group) => group.api.isVisible && group.panels.length && group.width !== centre,
    );
    const widths = sides.map(({ width }) => width);
    action();
    sides.forEach((group, at) => group.width !== widths[at] && group.api.setSize({ width: widths[at] }));
  }

  #noteHomes(): void {
    for (const group of this.#api.groups) {
      group.panels.forEach((panel, index) => {
        if (panel.id !== MAIN)
          this.#homes[panel.id] = { group: group.id, index, isFront: panel === group.activePanel };
      });
    }
  }

  #snapshot(): SavedLayout {
    this.#noteHomes();
    const withoutPanels = (key: string, value: unknown): unknown =>
      key === "views" ? [] : key === "activeView" ? undefined : value;
    return {
      grid: JSON.parse(JSON.stringify(this.#api.toJSON().grid, withoutPanels)) as SavedLayout["grid"],
      homes: this.#homes,
    };
  }
}
