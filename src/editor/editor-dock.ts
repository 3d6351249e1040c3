import { emit } from "../core/connections";
import { engineClass, property } from "../core/declare";
import { Signal } from "../core/signal";
import { MarginContainer, type Shortcut, type Texture2D } from "../scene";
import type { int } from "../variant/variant-type";
import { DockedControl } from "./contributions/docks";

/** A dock that knows its own title and place. Give it children, and pass it to `EditorPlugin.addDock`. */
@engineClass()
export class EditorDock extends MarginContainer {
  /** No place: the dock is closed until it is opened, and then joins the Inspector's column. */
  static readonly DOCK_SLOT_NONE = -1;
  /** The far left column, top. */
  static readonly DOCK_SLOT_LEFT_UL = 0;
  /** The far left column, bottom. */
  static readonly DOCK_SLOT_LEFT_BL = 1;
  /** The near left column, top. */
  static readonly DOCK_SLOT_LEFT_UR = 2;
  /** The near left column, bottom. */
  static readonly DOCK_SLOT_LEFT_BR = 3;
  /** The near right column, top. */
  static readonly DOCK_SLOT_RIGHT_UL = 4;
  /** The near right column, bottom. */
  static readonly DOCK_SLOT_RIGHT_BL = 5;
  /** The far right column, top. */
  static readonly DOCK_SLOT_RIGHT_UR = 6;
  /** The far right column, bottom. */
  static readonly DOCK_SLOT_RIGHT_BR = 7;
  /** The bottom panel. */
  static readonly DOCK_SLOT_BOTTOM = 8;

  /** The text of its tab. With none, the node's name. */
  @property()
  accessor title: string = "";

  /** What the saved layout knows it by. With none, its title. */
  @property()
  accessor layoutKey: string = "";

  /** The icon on its tab. */
  @property()
  accessor dockIcon: Texture2D | null = null;

  /** Brings it to the front. It is read when the dock is added. */
  @property()
  accessor dockShortcut: Shortcut | null = null;

  /** Where it appears until the user moves it. */
  @property({
    choices: "None:-1,Left UL,Left BL,Left UR,Left BR,Right UL,Right BL,Right UR,Right BR,Bottom",
  })
  accessor defaultSlot: int = -1;

  /** Emitted when `open` or `makeVisible` has brought its tab back. */
  get opened(): Signal {
    return new Signal(this, "opened");
  }

  /** Emitted when `close` has removed its tab. */
  get closed(): Signal {
    return new Signal(this, "closed");
  }

  /** Gives it its tab, in the place where it last was. */
  open(): void {
    if (DockedControl.of(this).isOpen) return;
    DockedControl.of(this).open();
    emit(this, "opened");
  }

  /** Removes its tab. The dock and its children stay in the tree. */
  close(): void {
    if (!DockedControl.of(this).isOpen) return;
    DockedControl.of(this).close();
    emit(this, "closed");
  }

  /** Opens it, and brings its tab to the front. */
  makeVisible(): void {
    this.open();
    DockedControl.of(this).show();
  }
}
