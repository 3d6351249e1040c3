import { type Change, derive, onChange } from "../../core/changes";
import { defer } from "../../core/deferred";
import { type Dispose, Listeners } from "../../core/listeners";
import type { Node } from "../../core/node";
import { subtreeOf } from "../../core/node-state";
import { type ClassInfo, SCRIPT_CLASS } from "../../core/object-state";
import { acquiringOwner } from "../../core/owner";
import { storedValues } from "../../core/property-access";
import { Resource } from "../../core/resource";
import { someLeaf } from "../../format/value-types";
import { isListed } from "../../project/scene-membership";
import { Node3D, type Node3DGizmo } from "../../scene";
import { type GizmoPort, gizmoPort } from "../../scene/3d/node-3d-gizmo";
import type { Transform3D } from "../../variant";
import type { Editor } from "../editor";
import { ResourceUsers } from "../space/resource-users";
import { checkedIds, type EditorNode3DGizmo } from "./editor-node-3d-gizmo";
import { answers, askGizmo } from "./gizmo-calls";
import { checkUnused, wantedGizmo } from "./gizmo-kinds";
import { GIZMO, type GizmoHome, type GizmoKind } from "./gizmo-state";
import { SubgizmoSelection } from "./subgizmo-selection";

const HIDDEN = ["3d_editor", "hidden_gizmos"] as const;

/** Keeps exactly one current gizmo on each node of the edited scene for each plugin that wants one there. */
export class Gizmos implements GizmoPort, GizmoHome {
  /** Notified of each gizmo that came, went, or looks different. */
  readonly changed = new Listeners<[gizmo: EditorNode3DGizmo]>();
  readonly subgizmos = new SubgizmoSelection((gizmo) => this.#want(gizmo));
  readonly #editor: Editor;
  /** Each node's gizmos, the highest priority first, and the script that it had when they were made. */
  readonly #nodes = new Map<Node, { gizmos: EditorNode3DGizmo[]; script: ClassInfo | undefined }>();
  readonly #users = new ResourceUsers<Node>();
  /** The nodes to ask the plugins about, and the gizmos to redraw. */
  readonly #unasked = new Set<Node3D>();
  readonly #undrawn = new Set<EditorNode3DGizmo>();
  #kinds: readonly GizmoKind[] = [];
  #hidden: ReadonlySet<unknown> = new Set();
  #selected: ReadonlySet<Node> = new Set();
  #isDue = false;
  #isSyncing = false;
  /** Whether gizmo code is running for the editor. What it asks for then is ignored, or it would never end. */
  #isAsking = false;

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  /** Follows the scene, the selection and the plugins, until the result is called. */
  follow(): Dispose {
    const { points, selection, settings } = this.#editor;
    gizmoPort.current = this;
    selection.selectionChanged.connect(() => this.#followSelection());
    const stops = [
      onChange((change) => this.#hear(change)),
      points.gizmoKinds.changed.add(() => this.#followKinds()),
      settings.metadata.changed.add(() => this.#followHidden()),
      () => gizmoPort.current === this && delete gizmoPort.current,
    ];
    return () => stops.forEach((stop) => stop());
  }

  /** Every gizmo, as of the last `sync`. */
  get all(): EditorNode3DGizmo[] {
    return [...this.#nodes.values()].flatMap(({ gizmos }) => gizmos);
  }

  /** The node whose handles and subgizmos can be used: the one selected node, if there is just one. */
  get edited(): Node3D | undefined {
    const { selection, tree } = this.#editor;
    const [node, other] = selection.getSelectedNodes();
    return node instanceof Node3D && !other && isListed(node, tree.editedSceneRoot!) ? node : undefined;
  }

  /** The shown gizmos of the `edited` node. */
  get active(): EditorNode3DGizmo[] {
    const { edited } = this;
    return edited ? this.of(edited).filter((gizmo) => this.isShown(gizmo)) : [];
  }

  /** Whether a gizmo is to be drawn. */
  isShown(gizmo: EditorNode3DGizmo): boolean {
    const { home, node, kind, isHidden } = gizmo[GIZMO];
    return !!home && !isHidden && !(kind && this.isKindHidden(kind)) && node!.isVisibleInTree();
  }

  isKindHidden({ name, canBeHidden }: GizmoKind): boolean {
    return canBeHidden && this.#hidden.has(name);
  }

  /** Hides or shows all gizmos of a name. The project remembers it. */
  setKindHidden(name: string, isHidden: boolean): void {
    const others = [...this.#hidden].filter((other) => other !== name);
    this.#editor.settings.metadata.set(...HIDDEN, isHidden ? [...others, name] : others);
  }

  /** Makes and redraws what is due. That also happens by itself once the running code has finished. */
  sync(): void {
    if (this.#isSyncing) return;
    this.#followSelection();
    if (!this.#unasked.size && !this.#undrawn.size) return;
    this.#isSyncing = true;
    try {
      derive(() => {
        const { edited } = this;
        for (const node of this.#unasked) this.#ask(node, node === edited);
        this.#unasked.clear();
        // One that is wanted again on the way stays where it is in the set, and so is drawn once.
        for (const gizmo of this.#undrawn) this.#redraw(gizmo);
        this.#undrawn.clear();
      });
    } finally {
      this.#isSyncing = false;
    }
  }

  /** A node's gizmos, as of the last `sync`. */
  presentOn(node: Node): readonly EditorNode3DGizmo[] {
    return this.#nodes.get(node)?.gizmos ?? [];
  }

  of(node: Node): EditorNode3DGizmo[] {
    this.sync();
    return [...this.presentOn(node)];
  }

  add(node: Node, gizmo: Node3DGizmo): void {
    checkUnused(gizmo);
    if (!this.#editor.scenes.current?.holder.isAncestorOf(node))
      throw new Error(`"${node.name}" is not in the edited scene, so it cannot have a gizmo.`);
    const owner = acquiringOwner();
    this.#attach(gizmo, node as Node3D, undefined);
    gizmo[GIZMO].release = owner?.hold(() => this.#detach(gizmo));
  }

  clear(node: Node): void {
    this.#unasked.delete(node as Node3D);
    for (const gizmo of this.presentOn(node)) this.#detach(gizmo);
  }

  update(node: Node): void {
    if (!(node instanceof Node3D) || !node.isInsideTree()) return;
    for (const gizmo of this.presentOn(node)) this.#want(gizmo);
    if (!this.#isAsking) this.#unasked.add(node);
    this.#schedule();
  }

  selectSubgizmo(node: Node, gizmo: Node3DGizmo, id: number, transform: Transform3D): void {
    const own = this.of(node).find((other) => other === gizmo);
    if (!own) throw new Error(`That is not one of the gizmos of "${node.name}". getGizmos gives them.`);
    this.selectSubgizmos(own, id < 0 ? [] : checkedIds("setSubgizmoSelection", [id]), transform);
  }

  deselectSubgizmos(node: Node): void {
    if (this.subgizmos.gizmo?.[GIZMO].node === node) this.subgizmos.clear();
  }

  selectSubgizmos(gizmo: EditorNode3DGizmo, ids: readonly number[], assumed?: Transform3D): void {
    const node = gizmo.getNode3D();
    if (!ids.length) return this.deselectSubgizmos(node);
    this.#editor.selection.setSelectedNodes([node]);
    this.subgizmos.select(gizmo, ids, assumed);
  }

  subgizmosOf(gizmo: EditorNode3DGizmo): number[] {
    return this.subgizmos.idsOf(gizmo);
  }

  isSelected(node: Node3D): boolean {
    return this.#editor.selection.isSelected(node);
  }

  drawingChanged(gizmo: EditorNode3DGizmo): void {
    this.changed.notify(gizmo);
  }

  #hear(change: Change): void {
    const { object, kind } = change;
    if (kind === "exited") return this.clear(object);
    if (object instanceof Resource && (kind === "property" || kind === "content")) {
      for (const node of this.#users.of(object)) this.update(node);
    } else if (kind === "entered" || kind === "propertyList") this.update(object as Node);
    // A gizmo moves with its node, and need not be drawn again for that.
    else if (kind === "property" && change.name !== "transform") this.update(object as Node);
  }

  #followSelection(): void {
    const { selection } = this.#editor;
    const [before, after] = [this.#selected, new Set(selection.getSelectedNodes())];
    const moved = [...before, ...after].filter((node) => before.has(node) !== after.has(node));
    if (!moved.length) return;
    this.#selected = after;
    // A node that becomes, or stops being, the only selected one gains or loses its handles.
    for (const node of [
      ...moved,
      ...[before, after].flatMap((nodes) => (nodes.size === 1 ? [...nodes] : [])),
    ])
      this.update(node);
    if (this.subgizmos.gizmo?.[GIZMO].node !== this.edited) this.subgizmos.clear();
  }

  #followKinds(): void {
    const { points, tree } = this.#editor;
    const before = this.#kinds;
    this.#kinds = points.gizmoKinds.items;
    for (const gizmo of this.all) {
      const { kind } = gizmo[GIZMO];
      if (kind && !this.#kinds.includes(kind)) this.#detach(gizmo);
    }
    if (!tree.editedSceneRoot || this.#kinds.every((kind) => before.includes(kind))) return;
    for (const node of subtreeOf(tree.editedSceneRoot)) if (node instanceof Node3D) this.#unasked.add(node);
    this.#schedule();
  }

  #followHidden(): void {
    const stored = this.#editor.settings.metadata.get(...HIDDEN);
    const [before, after] = [this.#hidden, new Set(Array.isArray(stored) ? stored : [])];
    this.#hidden = after;
    for (const gizmo of this.all) {
      const name = gizmo[GIZMO].kind?.name;
      if (before.has(name) !== after.has(name)) this.changed.notify(gizmo);
    }
  }

  #want(gizmo: EditorNode3DGizmo): void {
    if (!gizmo[GIZMO].home) return;
    this.#undrawn.add(gizmo);
    this.#schedule();
  }

  #schedule(): void {
    if (this.#isDue || this.#isSyncing) return;
    this.#isDue = true;
    defer(() => {
      this.#isDue = false;
      this.sync();
    });
  }

  /** As in Godot, a node that has no owner gets no gizmo. */
  #ask(node: Node3D, isEdited: boolean): void {
    const root = this.#editor.tree.editedSceneRoot;
    const isOfScene = node === root || (!!node.owner && !!root?.isAncestorOf(node));
    const entry = this.#nodes.get(node);
    if (entry && (!isOfScene || entry.script !== node[SCRIPT_CLASS])) {
      entry.script = node[SCRIPT_CLASS];
      for (const gizmo of entry.gizmos) if (gizmo[GIZMO].kind) this.#detach(gizmo);
    }
    if (!isOfScene) return;
    this.#isAsking = true;
    for (const kind of this.#kinds) {
      const present = entry?.gizmos.find((gizmo) => gizmo[GIZMO].kind === kind);
      const wanted = kind.isForSelectionOnly && !isEdited ? undefined : wantedGizmo(kind, node, present);
      if (present && !wanted) this.#detach(present);
      // A fault may have switched the plugin off meanwhile.
      else if (wanted && !present && this.#kinds.includes(kind)) this.#attach(wanted, node, kind);
    }
    this.#isAsking = false;
  }

  #attach(gizmo: EditorNode3DGizmo, node: Node3D, kind: GizmoKind | undefined): void {
    Object.assign(gizmo[GIZMO], { node, kind, home: this });
    const entry = this.#nodes.get(node) ?? { gizmos: [], script: node[SCRIPT_CLASS] };
    entry.gizmos = [...entry.gizmos, gizmo].sort((a, b) => priorityOf(b) - priorityOf(a));
    this.#nodes.set(node, entry);
    this.#want(gizmo);
  }

  #detach(gizmo: EditorNode3DGizmo): void {
    const state = gizmo[GIZMO];
    const entry = this.#nodes.get(state.node!)!;
    state.home = undefined;
    state.release?.();
    entry.gizmos = entry.gizmos.filter((other) => other !== gizmo);
    if (!entry.gizmos.length) {
      this.#nodes.delete(state.node!);
      this.#users.set(state.node!, []);
    }
    this.#undrawn.delete(gizmo);
    if (gizmo === this.subgizmos.gizmo) this.subgizmos.clear();
    this.changed.notify(gizmo);
  }

  #redraw(gizmo: EditorNode3DGizmo): void {
    const node = gizmo.getNode3D();
    this.#users.set(node, resourcesOf(node));
    if (gizmo === this.subgizmos.gizmo) this.subgizmos.refresh();
    if (!answers(gizmo, "_redraw")) return this.changed.notify(gizmo);
    this.#isAsking = true;
    gizmo.clear();
    askGizmo(gizmo, "_redraw");
    this.#isAsking = false;
  }
}

/** The priority of a gizmo's plugin. */
export function priorityOf(gizmo: EditorNode3DGizmo): number {
  return gizmo[GIZMO].kind?.priority ?? 0;
}

/** The resources that a node's properties hold, such as its shape or its curve. */
function resourcesOf(node: Node): Resource[] {
  const resources: Resource[] = [];
  someLeaf(storedValues(node), (leaf) => leaf instanceof Resource && !resources.push(leaf));
  return resources;
}
