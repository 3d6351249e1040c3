import type { Node } from "../../core/node";
import { childrenOf, NODE } from "../../core/node-state";
import { stemOf } from "../../project/paths";
import type { ResourceFile } from "../../project/resource-file";
import { writeScene } from "../../project/write-scene";
import { SubViewport } from "../../scene";
import { History } from "../history/history";
import { LinkHolders } from "./link-holders";

let lastId = 0;

/** One scene tab. */
export class EditedScene {
  readonly id = ++lastId;
  readonly history = new History();
  /** The parent of the root, so that adding or replacing the root is a tree edit like any other. */
  readonly holder = new SubViewport();
  readonly linkHolders = new LinkHolders(this.holder);
  /** What views remember per tab, each under a key of its own: a camera, the folded rows. */
  readonly viewState = new Map<string, unknown>();
  /** The file's text as last read or written. Undefined until the scene has a file. */
  savedText: string | undefined;
  /** Set while its text is on the way to its file. */
  isSaving = false;
  /** Set while its file has changed under unsaved edits, and the user has not chosen between them. */
  isInConflict = false;
  /** The paths of the selected nodes, while another tab is current. */
  selectedPaths: string[] = [];
  /** Set when a scene that it instances has changed. It is rebuilt when it is next shown. */
  isStale = false;
  /** Set while a running script has changed it since it was saved, which history does not show yet. */
  hasUnrecordedEdits = false;
  #savedPlace: object | undefined = this.history.place;

  constructor(public file: ResourceFile) {
    this.holder.name = "EditedScene";
    this.holder[NODE].holdsEditedScene = true;
  }

  /** Null in a new scene, until the user picks one. */
  get root(): Node | null {
    return childrenOf(this.holder)[0] ?? null;
  }

  /** Empty until the scene has been saved. */
  get path(): string {
    return this.savedText === undefined ? "" : this.file.path;
  }

  get title(): string {
    return this.path ? stemOf(this.path) : this.root ? "[unsaved]" : "[empty]";
  }

  get isUnsaved(): boolean {
    return this.hasUnrecordedEdits || this.history.place !== this.#savedPlace;
  }

  /** Notes that the file holds the scene as it was at a place in history. */
  markSaved(place = this.history.place): void {
    this.#savedPlace = place;
    this.hasUnrecordedEdits = this.isInConflict = false;
    this.history.changed.notify();
  }

  markUnsaved(): void {
    this.#savedPlace = undefined;
    this.history.changed.notify();
  }

  /** The text that a save would write. */
  toText(): string {
    if (!this.root) throw new Error("A scene needs a root node before it can be saved.");
    return writeScene(this.file, this.root);
  }
}
