import type { DockviewApi, DockviewGroupPanel, SerializedDockview } from "dockview-react";
import { trackViewWork } from "../../backends/pending-work";
import { Listeners } from "../../core/listeners";
import { guarded } from "../../core/owner";
import type { Editor } from "../../editor/editor";
import type { Dock } from "../../editor/extension-points";
import { WorkspaceFile } from "../../project/workspace-file";
import { BOTTOM, defaultGrid, defaultSizes, groupOfSlot, isSlotGroup, MAIN } from "./default-grid";
import { focusDock } from "./dock-focus";
import { listenForGestures } from "./dock-gestures";
import { homeOf, type Homes, noteTabs } from "./dock-homes";
import {
  COMFORTABLE_MAIN,
  fitSizes,
  GAP,
  type GroupSizes,
  isStackedWithMain,
  noteDrop,
  noteSizes,
  type Side,
  SMALLEST_DOCK,
  TAB_HEIGHT,
} from "./group-sizes";

/** Where the docks are, and how large. */
export interface Arrangement {
  /** With no panels in it. */
  grid: SerializedDockview["grid"];
  homes: Homes;
  sizes: GroupSizes;
  isBottomFolded: boolean;
}

type Tab = Pick<Dock, "id" | "title" | "slot">;

interface SavedLayout extends Arrangement {
  tabs: Tab[];
}

/**
 * Keeps dockview's panels in step with the docks that plugins add. What is on screen follows from the docks
 * and from what the user chose, so docks that come and go change nothing for good. A group that has no dock
 * is hidden, not removed.
 */
export class DockLayout {
  /** Notified after the panels were brought in step. */
  readonly changed = new Listeners();
  readonly #editor: Editor;
  readonly #file: WorkspaceFile<SavedLayout>;
  readonly #saved: Partial<SavedLayout>;
  readonly #inFront = new WeakSet<Dock>();
  #homes: Homes = {};
  #sizes: GroupSizes = {};
  #isBottomFolded = false;
  #isDistractionFree = false;
  /** The last session's tabs. They hold their places while the plugins start, so that nothing jumps. */
  #expected: Tab[] = [];
  #api!: DockviewApi;
  #isArranging = false;
  #isUpdateDue = false;

  private constructor(editor: Editor, file: WorkspaceFile<SavedLayout>, saved: Partial<SavedLayout>) {
    this.#editor = editor;
    this.#file = file;
    this.#saved = saved;
  }

  /** The layout that the project was last left in. */
  static async load(editor: Editor): Promise<DockLayout> {
    const file = new WorkspaceFile<SavedLayout>(editor.project.files.store, "layout", 2);
    return new DockLayout(editor, file, await file.read());
  }

  attach(api: DockviewApi): void {
    const { docks, dockRequests } = this.#editor.points;
    this.#api = api;
    api.onDidAddGroup((group) => this.#followGroup(group));
    try {
      this.#expected = this.#saved.tabs ?? [];
      this.apply(this.#saved);
    } catch {
      this.#expected = [];
      this.apply({});
    }
    void this.#editor.whenIdle().then(() => {
      this.#expected = [];
      this.#update();
    });
    docks.changed.add(() => this.#updateSoon());
    dockRequests.add((request) => {
      if (
        request.kind === "show" &&
        request.takesFocus &&
        this.#isHidden(this.placeOf(request.dock.id)?.group)
      )
        this.#isDistractionFree = false;
      if (request.kind === "show") this.#bringToFront(request.dock);
      else this.#isBottomFolded = true;
      this.#updateSoon();
      if (request.kind === "show" && request.takesFocus) focusDock(request.dock.id);
    });
    api.onDidMovePanel(({ from, to }) => {
      if (!this.#isArranging) queueMicrotask(() => this.#noteMove(from.id, to.id));
    });
    this.#followArea(api.groups[0].element.closest<HTMLElement>(".pz-docks")!);
  }

  /** The layout as it is now, as plain data. */
  get arrangement(): Arrangement {
    const withoutPanels = (key: string, value: unknown): unknown =>
      key === "views" ? [] : key === "activeView" ? undefined : value;
    const { grid } = this.#api.toJSON();
    const now = { grid, homes: this.#homes, sizes: this.#sizes, isBottomFolded: this.#isBottomFolded };
    return {
      ...structuredClone(now),
      grid: JSON.parse(JSON.stringify(grid, withoutPanels)) as Arrangement["grid"],
    };
  }

  /** Lays the docks out anew. What is left out is as at the first start. Throws if the data is damaged. */
  apply({ grid, homes = {}, sizes, isBottomFolded = false }: Partial<Arrangement>): void {
    const api = this.#api;
    const { width, height } = api;
    this.#arrange(() => {
      try {
        api.fromJSON({ grid: grid ?? defaultGrid(width, height), panels: {} });
      } finally {
        // Clearing a grid that has hidden columns leaves dockview believing that it has no width.
        api.layout(width, height, true);
      }
      this.#homes = structuredClone(homes);
      this.#sizes = { ...defaultSizes(width, height), [MAIN]: COMFORTABLE_MAIN, ...sizes };
      this.#isBottomFolded = isBottomFolded;
      this.#isDistractionFree = false;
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
    });
    this.#update();
  }

  /** Whether a dock is in the bottom group, and that is folded down to its tabs. */
  isFolded(dock: string): boolean {
    return this.#isBottomFolded && this.#api.getPanel(dock)?.group.id === BOTTOM;
  }

  /** The main screen and the docks that are in front, by columns from the left. */
  get frontDocks(): string[] {
    return this.#api.groups
      .filter(({ api, activePanel }) => api.isVisible && activePanel)
      .map(({ element, activePanel }) => ({ id: activePanel!.id, box: element.getBoundingClientRect() }))
      .sort((a, b) => Math.round(a.box.left - b.box.left) || a.box.top - b.box.top)
      .map(({ id }) => id);
  }

  /** A dock's group, its place among the tabs there, and their number. */
  placeOf(dock: string): { group: string; index: number; count: number } | undefined {
    const group = this.#api.getPanel(dock)?.group;
    return (
      group && { group: group.id, index: group.panels.findIndex(({ id }) => id === dock), count: group.size }
    );
  }

  /** Puts a dock in a group, as dragging its tab there would. */
  move(dock: string, to: string, index?: number): void {
    const panel = this.#api.getPanel(dock);
    if (!panel) return;
    const from = panel.group.id;
    this.#arrange(() => {
      const group =
        this.#api.groups.find(({ id }) => id === to) ?? this.#api.addGroup({ id: to, direction: "right" });
      group.api.setVisible(true);
      panel.api.moveTo({ group, index });
    });
    this.#noteMove(from, to);
  }

  /** Makes a dock's group larger or smaller, as dragging its edge would. */
  resize(dock: string, side: Side, pixels: number): void {
    const group = this.#api.getPanel(dock)?.group;
    if (!group) return;
    group.api.setSize({ [side]: group[side] + pixels });
    noteSizes(this.#api, this.#sizes, side);
    this.#update();
  }

  toggleBottom(): void {
    this.#isBottomFolded = !this.#isBottomFolded;
    this.#updateSoon();
  }

  /** Whether only the main screen and the bottom panel are shown. It is no part of the arrangement. */
  get isDistractionFree(): boolean {
    return this.#isDistractionFree;
  }

  set isDistractionFree(value: boolean) {
    this.#isDistractionFree = value;
    this.#updateSoon();
  }

  #isHidden(group: string | undefined): boolean {
    return this.#isDistractionFree && group !== MAIN && group !== BOTTOM;
  }

  #followGroup(group: DockviewGroupPanel): void {
    // Dockview makes each group a region named after its tab, though the panel is drawn outside it.
    group.element.setAttribute("role", "group");
    group.api.onDidActivePanelChange(() => {
      if (this.#isArranging) return;
      (this.#homes[group.id] ??= { docks: [] }).front = group.activePanel?.id;
      this.#updateSoon();
    });
  }

  #followArea(area: HTMLElement): void {
    const api = this.#api;
    new ResizeObserver(() => {
      if (!area.clientWidth || !area.clientHeight) return;
      api.layout(area.clientWidth, area.clientHeight);
      fitSizes(api, this.#sizes);
    }).observe(area);
    listenForGestures(area, {
      resized: (side) => {
        noteSizes(api, this.#sizes, side);
        this.#saveSoon();
      },
      pressedTab: (dock, wasFront) => {
        const group = api.getPanel(dock)?.group.id;
        if (!group) return;
        this.#homes[group].front = dock;
        if (group === BOTTOM) this.#isBottomFolded = wasFront && !this.#isBottomFolded;
        this.#updateSoon();
      },
    });
  }

  #bringToFront({ id, slot }: Dock): void {
    const group = homeOf(this.#homes, id, groupOfSlot(slot));
    this.#homes[group].front = id;
    if (group === BOTTOM) this.#isBottomFolded = false;
  }

  #noteMove(from: string, to: string): void {
    const { groups } = this.#api;
    const docked = groups.filter(({ id }) => id !== MAIN);
    noteTabs(this.#homes, new Map(docked.map(({ id, panels }) => [id, panels.map((panel) => panel.id)])));
    if (this.#homes[to]) this.#homes[to].front = this.#api.getGroup(to)?.activePanel?.id;
    if (to === BOTTOM) this.#isBottomFolded = false;
    noteDrop(this.#api, this.#sizes, to, from);
    this.#update();
  }

  /** A reload takes a dock out and puts it back in one go. Waiting for the end of that leaves its tab untouched. */
  #updateSoon(): void {
    if (this.#isUpdateDue) return;
    this.#isUpdateDue = true;
    trackViewWork(
      Promise.resolve().then(() => {
        this.#isUpdateDue = false;
        this.#update();
      }),
    );
  }

  #update(): void {
    this.#arrange(() => {
      this.#matchPanels();
      this.#matchGroups();
      this.#matchFold();
      fitSizes(this.#api, this.#sizes);
    });
    this.changed.notify();
    this.#tellDocks();
    this.#saveSoon();
  }

  #arrange(action: () => void): void {
    this.#isArranging = true;
    try {
      action();
    } finally {
      this.#isArranging = false;
    }
  }

  get #tabs(): Tab[] {
    const all = [...this.#expected, ...this.#editor.points.docks.items];
    return [...new Map(all.map(({ id, title, slot }) => [id, { id, title, slot }])).values()];
  }

  #matchPanels(): void {
    const api = this.#api;
    const tabs = this.#tabs;
    for (const panel of api.panels) {
      if (panel.id !== MAIN && !tabs.some(({ id }) => id === panel.id))
        api.removePanel(panel, { removeEmptyGroup: false });
    }
    for (const { id, title, slot } of tabs) {
      const panel = api.getPanel(id);
      if (panel && panel.title !== title) panel.api.setTitle(title);
      if (panel) continue;
      const home = homeOf(this.#homes, id, groupOfSlot(slot));
      const group = api.getGroup(home) ?? api.addGroup({ id: home, direction: "right" });
      const { docks } = this.#homes[home];
      const index = group.panels.filter((other) => docks.indexOf(other.id) < docks.indexOf(id)).length;
      api.addPanel({
        id,
        title,
        component: "dock",
        renderer: "always",
        inactive: true,
        position: { referenceGroup: home, index },
        minimumWidth: SMALLEST_DOCK.width,
        minimumHeight: SMALLEST_DOCK.height,
      });
    }
  }

  #matchGroups(): void {
    for (const group of this.#api.groups) {
      const home = this.#homes[group.id];
      const front = group.panels.find(({ id }) => id === home?.front) ?? group.panels[0];
      if (front && front !== group.activePanel) group.model.openPanel(front, { skipSetGroupActive: true });
      const isVisible = !!front && !this.#isHidden(group.id);
      if (!front && !isSlotGroup(group.id) && !home?.docks.length) {
        this.#api.removeGroup(group);
        delete this.#sizes[group.id];
      } else if (group.api.isVisible !== isVisible) group.api.setVisible(isVisible);
    }
  }

  #matchFold(): void {
    const bottom = this.#api.groups.find(({ id }) => id === BOTTOM);
    if (!bottom?.api.isVisible) return;
    this.#isBottomFolded &&= isStackedWithMain(this.#api, BOTTOM);
    const folded = TAB_HEIGHT + GAP / 2;
    bottom.element.classList.toggle("pz-group-folded", this.#isBottomFolded);
    bottom.api.setConstraints(
      this.#isBottomFolded
        ? { minimumHeight: folded, maximumHeight: folded }
        : { minimumHeight: SMALLEST_DOCK.height, maximumHeight: Number.MAX_SAFE_INTEGER },
    );
  }

  #tellDocks(): void {
    for (const { item: dock, owner } of this.#editor.points.docks.contributions) {
      const group = this.#api.getPanel(dock.id)?.group;
      const isShown =
        group?.activePanel?.id === dock.id && !this.isFolded(dock.id) && !this.#isHidden(group.id);
      if (isShown === this.#inFront.has(dock)) continue;
      if (isShown) this.#inFront.add(dock);
      else this.#inFront.delete(dock);
      guarded(owner, () => dock.shown?.(isShown));
    }
  }

  #saveSoon(): void {
    this.#file.writeSoon(() => ({ ...this.arrangement, tabs: this.#tabs }));
  }
}
