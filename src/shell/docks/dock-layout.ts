import type { DockviewApi, DockviewGroupPanel, SerializedDockview } from "dockview-react";
import { Owner } from "../../core/owner";
import type { Editor } from "../../editor/editor";
import { WorkspaceFile } from "../workspace-file";
import { defaultGrid, defaultSizes, groupOfSlot, isSlotGroup, MAIN } from "./default-grid";
import { type GroupSizes, noteSizes, restoreSizes } from "./group-sizes";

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
  sizes: GroupSizes;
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
  #sizes: GroupSizes = {};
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
    // Dockview makes each group a region named after its tab, though the panel is drawn outside it.
    api.onDidAddGroup(({ element }) => element.setAttribute("role", "group"));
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

  #apply({ grid, homes = {}, sizes }: Partial<SavedLayout>): void {
    const api = this.#api;
    this.#arrange(() => {
      const { width, height } = api;
      api.fromJSON({ grid: grid ?? defaultGrid(width, height), panels: {} });
      // Clearing a grid that has hidden columns leaves dockview believing that it has no width.
      api.layout(width, height, true);
      this.#homes = { ...homes };
      this.#sizes = { ...defaultSizes(width, height), ...sizes };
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
      restoreSizes(api, this.#sizes, api.groups);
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
    if (api.panels.length > 1) noteSizes(api, this.#sizes);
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
    const shown: DockviewGroupPanel[] = [];
    let hasChanged = false;
    for (const group of api.groups) {
      const isWanted = group.panels.length > 0;
      const isRemembered =
        isSlotGroup(group.id) || Object.values(this.#homes).some((home) => home?.group === group.id);
      if (!isWanted && !isRemembered) api.removeGroup(group);
      else if (group.api.isVisible !== isWanted) {
        group.api.setVisible(isWanted);
        hasChanged = true;
        if (isWanted) shown.push(group);
      }
    }
    if (hasChanged) restoreSizes(api, this.#sizes, shown);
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
    noteSizes(this.#api, this.#sizes);
    this.#noteHomes();
    const withoutPanels = (key: string, value: unknown): unknown =>
      key === "views" ? [] : key === "activeView" ? undefined : value;
    return {
      grid: JSON.parse(JSON.stringify(this.#api.toJSON().grid, withoutPanels)) as SavedLayout["grid"],
      homes: this.#homes,
      sizes: this.#sizes,
    };
  }
}
