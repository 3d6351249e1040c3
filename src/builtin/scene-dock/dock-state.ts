import { type Change, onChange } from "../../core/changes";
import { defer } from "../../core/deferred";
import { type Dispose, Listeners } from "../../core/listeners";
import { Node } from "../../core/node";
import { childrenOf, subtreeOf } from "../../core/node-state";
import type { Editor } from "../../editor/editor";
import type { EditedScene } from "../../editor/scenes/edited-scene";
import { nearestListed } from "../../project/scene-membership";
import { listOfRows, type RowList } from "../../ui";
import { NodeClipboard } from "./edits/copy-nodes";
import { filterOf, keyOf, Outline } from "./outline";

/** The properties that decide which rows there are and what they say. */
const ROW_PROPERTIES = new Set(["name", "owner", "editable_children"]);
/** Those that only a row's marks show. */
const MARK_PROPERTIES = new Set(["visible", "script", "unique_name_in_owner", "editor_description"]);

/** What the Scene dock shows. It follows the editor, and builds its rows only when the tree's shape changes. */
export class DockState {
  readonly changed = new Listeners();
  readonly clipboard: NodeClipboard;
  filter = "";
  /** The node whose name is being typed. */
  renaming: Node | undefined;
  /** The node to scroll to. It is wrapped anew each time, so that the same node can be asked for twice. */
  revealed: { readonly node: Node } | undefined;
  #rows: RowList<Node> | undefined;
  #scene: EditedScene | undefined;
  #root: Node | null | undefined;
  #isDue = false;
  #shouldReveal = false;

  constructor(readonly editor: Editor) {
    this.clipboard = new NodeClipboard(editor);
  }

  /** The same list for as long as no row comes, goes or is renamed. */
  get rows(): RowList<Node> {
    return (this.#rows ??= this.#outline?.rows(filterOf(this.editor, this.filter)) ?? listOfRows([]));
  }

  get #outline(): Outline | undefined {
    const scene = this.editor.scenes.current;
    return scene?.root ? Outline.of(scene) : undefined;
  }

  /** Starts following the editor. */
  follow(): Dispose {
    const { scenes, selection } = this.editor;
    const reveal = (): void => this.#update({ reveal: true });
    selection.selectionChanged.connect(reveal);
    const stops = [
      () => selection.selectionChanged.disconnect(reveal),
      onChange((change) => this.#hear(change)),
      scenes.changed.add(() => {
        if (scenes.current === this.#scene && scenes.current?.root === this.#root) return;
        if (scenes.current !== this.#scene) this.filter = "";
        [this.#scene, this.#root, this.renaming] = [scenes.current, scenes.current?.root, undefined];
        // A tab's nodes may have changed while it was hidden.
        this.#outline?.forget();
        this.#update({ rebuild: true });
      }),
    ];
    return () => stops.forEach((stop) => stop());
  }

  setFilter(text: string): void {
    this.filter = text;
    this.#rows = undefined;
    if (!text) this.#revealSelection();
    this.changed.notify();
  }

  setFolded(node: Node, folded: boolean, recursive: boolean): void {
    this.#outline?.setFolded(node, folded, recursive);
    this.#rows = undefined;
    this.changed.notify();
  }

  /** Opens the name field on a node's row, or closes it. */
  setRenaming(node: Node | undefined): void {
    this.renaming = node;
    if (node && this.#outline?.reveal(node)) this.#rows = undefined;
    if (node && this.rows.indexOf(keyOf(node)) < 0) this.setFilter("");
    this.changed.notify();
  }

  #hear(change: Change): void {
    const { kind, object } = change;
    const name = kind === "property" ? change.name : "";
    const rebuild =
      kind.startsWith("child") ||
      ROW_PROPERTIES.has(name) ||
      (!!this.filter && (kind === "group" || name === "script"));
    const redraw =
      MARK_PROPERTIES.has(name) || kind === "group" || kind === "connection" || kind === "propertyList";
    if (!(rebuild || redraw) || !(object instanceof Node)) return;
    if (!this.editor.scenes.current?.holder.isAncestorOf(object)) return;
    // A branch that comes back has lost owners unannounced, and Editable Children reaches far down.
    const reachesDown =
      name === "editable_children" || (change.kind === "childAdded" && childrenOf(change.child).length);
    const below = reachesDown ? subtreeOf("child" in change ? change.child : object) : [];
    for (const node of below) if (childrenOf(node).length) this.#outline?.forget(node);
    if (rebuild) this.#outline?.forget(object);
    const isPlaced = change.kind === "childAdded" || change.kind === "childMoved";
    this.#update({ rebuild, reveal: isPlaced && this.editor.selection.isSelected(change.child) });
  }

  #update({ rebuild = false, reveal = false }): void {
    if (rebuild) this.#rows = undefined;
    this.#shouldReveal ||= reveal;
    if (this.#isDue) return;
    this.#isDue = true;
    defer(() => {
      if (this.#shouldReveal) this.#revealSelection();
      this.#isDue = this.#shouldReveal = false;
      this.changed.notify();
    });
  }

  #revealSelection(): void {
    const outline = this.#outline;
    const nodes = this.editor.selection.getSelectedNodes();
    if (!outline || !nodes.length) return;
    for (const node of nodes) if (outline.reveal(node)) this.#rows = undefined;
    this.revealed = { node: nearestListed(nodes.at(-1)!, this.editor.scenes.current!.root!)! };
  }
}
