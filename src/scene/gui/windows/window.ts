import { emit } from "../../../core/connections";
import { engineClass, property } from "../../../core/declare";
import type { Node } from "../../../core/node";
import { NOTIFIED, PROPERTY_CHANGED } from "../../../core/object-state";
import { Signal } from "../../../core/signal";
import { callVirtual } from "../../../core/user-code";
import { type float, type int, Rect2, Rect2i, Vector2, Vector2i } from "../../../variant";
import { spreadVisibilityBelow } from "../../2d/canvas-item";
import { followProperty } from "../../theme/following";
import type { Theme } from "../../theme/theme";
import { FRAMING } from "../layout-state";
import { spreadThemeChange } from "../theme-changes";
import { currentScreen, isAttached, isInEditedScene, keptInside, openWindows, roomFor } from "./screen";
import { raiseWindow, windowChanges } from "./screen";
import { ThemedWindow } from "./themed-window";
import { CONTENT_AREA, WindowFrame } from "./window-frame";

/** A built-in class's `_getContentsMinimumSize`. */
export const MEASURE_CONTENTS = Symbol("measureContents");
/** On a window that has a size of its own for when `popup` is given none. */
export const POPUP_SIZE = Symbol("popupSize");
/** Whether the keyboard focus is inside a window. Its painter keeps this. */
export const HAS_FOCUS = Symbol("hasFocus");

const SIZING = ["size", "min_size", "max_size", "wrap_controls", "borderless"];
const whole = ({ x, y }: Vector2 | Vector2i): Vector2i => new Vector2i(x, y);

/** A window that floats above the page while it is visible and in the tree. Its controls are anchored to it. */
@engineClass()
export class Window extends ThemedWindow {
  /** Sent when the window is shown or hidden. */
  static readonly NOTIFICATION_VISIBILITY_CHANGED = 30;
  /** Sent just before `closeRequested` is emitted. */
  static readonly NOTIFICATION_WM_CLOSE_REQUEST = 1006;
  /** It opens at `position`. */
  static readonly WINDOW_INITIAL_POSITION_ABSOLUTE = 0;
  /** It opens in the middle of the page. */
  static readonly WINDOW_INITIAL_POSITION_CENTER_PRIMARY_SCREEN = 1;
  /** It opens in the middle of the page, which is the only screen. */
  static readonly WINDOW_INITIAL_POSITION_CENTER_MAIN_WINDOW_SCREEN = 2;
  /** It opens in the middle of the page, which is the only screen. */
  static readonly WINDOW_INITIAL_POSITION_CENTER_OTHER_SCREEN = 3;
  /** It opens in the middle of the page, which is the only screen. */
  static readonly WINDOW_INITIAL_POSITION_CENTER_SCREEN_WITH_MOUSE_FOCUS = 4;
  /** It opens in the middle of the page, which is the only screen. */
  static readonly WINDOW_INITIAL_POSITION_CENTER_SCREEN_WITH_KEYBOARD_FOCUS = 5;

  readonly [FRAMING]: WindowFrame = new WindowFrame(this);
  [HAS_FOCUS] = false;
  #isPoppingUp = false;

  /** Gives the size that the content needs, in place of what the children say. */
  _getContentsMinimumSize?(): Vector2;
  [CONTENT_AREA]?(size: Vector2): Rect2;
  [POPUP_SIZE]?(): Vector2i;

  /** The text of the title bar, and the window's name to a screen reader. */
  @property()
  accessor title: string = "";

  /** Where `show` puts it: a `WINDOW_INITIAL_POSITION_*`. */
  @property({
    choices:
      "Absolute,Center of Primary Screen,Center of Main Window Screen,Center of Other Screen,Center of Screen With Mouse Pointer,Center of Screen With Keyboard Focus",
  })
  accessor initialPosition: int = Window.WINDOW_INITIAL_POSITION_ABSOLUTE;

  /** The top left corner of its content on the page. It is kept where the whole window can be seen. */
  @property()
  accessor position: Vector2i = new Vector2i(0, 0);

  /** The size of its content, without the title bar. `getVisibleRect` tells what the limits make of it. */
  @property()
  accessor size: Vector2i = new Vector2i(100, 100);

  /** Whether it is open. */
  @property({ group: "Flags" })
  accessor visible: boolean = true;

  /** Whether it grows to hold its controls. */
  @property({ group: "Flags", getter: "isWrappingControls" })
  accessor wrapControls: boolean = false;

  /** Whether it is modal: nothing behind it takes clicks or keys. */
  @property({ group: "Flags" })
  accessor exclusive: boolean = false;

  /** Whether its edges cannot be dragged. */
  @property({ group: "Flags" })
  accessor unresizable: boolean = false;

  /** Whether it has no title bar. */
  @property({ group: "Flags" })
  accessor borderless: boolean = false;

  /** Whether it stays over the other windows that are not modal. */
  @property({ group: "Flags" })
  accessor alwaysOnTop: boolean = false;

  /** Whether it leaves the keyboard focus where it is when it opens. */
  @property({ group: "Flags" })
  accessor unfocusable: boolean = false;

  /** Whether a click outside asks it to close. */
  @property({ group: "Flags" })
  accessor popupWindow: boolean = false;

  /** A size that it never goes below. */
  @property({ group: "Limits" })
  accessor minSize: Vector2i = new Vector2i(0, 0);

  /** A size that it never goes above. Zero is no limit. */
  @property({ group: "Limits" })
  accessor maxSize: Vector2i = new Vector2i(0, 0);

  /** The look of the controls in it. */
  @property({ group: "Theme" })
  accessor theme: Theme | null = null;

  /** Emitted by the `popup…` methods, before the window is measured and shown. */
  get aboutToPopup(): Signal {
    return new Signal(this, "about_to_popup");
  }

  /** Emitted by the title bar's cross and by Escape. A plain window stays open unless you hide it then. */
  get closeRequested(): Signal {
    return new Signal(this, "close_requested");
  }

  /** Emitted when it is shown or hidden. */
  get visibilityChanged(): Signal {
    return new Signal(this, "visibility_changed");
  }

  /** Emitted when the keyboard focus comes into it. */
  get focusEntered(): Signal {
    return new Signal(this, "focus_entered");
  }

  /** Emitted when the keyboard focus leaves it. */
  get focusExited(): Signal {
    return new Signal(this, "focus_exited");
  }

  /** Emitted when the pointer comes over it. */
  get mouseEntered(): Signal {
    return new Signal(this, "mouse_entered");
  }

  /** Emitted when the pointer leaves it. */
  get mouseExited(): Signal {
    return new Signal(this, "mouse_exited");
  }

  /** Emitted when the title changes. */
  get titleChanged(): Signal {
    return new Signal(this, "title_changed");
  }

  /** Sets `visible`. */
  show(): void {
    this.visible = true;
  }

  /** Clears `visible`. */
  hide(): void {
    this.visible = false;
  }

  /** Opens it at a rect of the page, or with none where it is. A rect of no size is as small as can be. */
  popup(rect: Rect2i | Rect2 = new Rect2i()): void {
    const given = new Rect2i(whole(rect.position), whole(rect.size));
    if (given.equals(new Rect2i())) this.#popUp(undefined, () => this.#startingPosition());
    else this.#popUp(given.size, () => given.position);
  }

  /** Opens it at a rect that is measured from the corner of the window that it is in. */
  popupOnParent(parentRect: Rect2i | Rect2): void {
    let above = this.getParent();
    while (above && !(above instanceof Window)) above = above.getParent();
    const position = whole(parentRect.position).add(above?.position ?? new Vector2i());
    this.#popUp(whole(parentRect.size), () => position);
  }

  /** Opens it in the middle of the page, at a size or else at the one that it has. */
  popupCentered(minsize: Vector2i | Vector2 = new Vector2i()): void {
    this.#popUp(minsize.x || minsize.y ? whole(minsize) : undefined, () => this.#centered());
  }

  /** As `popupCentered`, but modal. With no parent, it first joins the window of `fromNode`, or else the root. */
  popupExclusiveCentered(fromNode: Node, minsize: Vector2i | Vector2 = new Vector2i()): void {
    if (!this.getParent()) {
      const parent = fromNode.getWindow() ?? fromNode.getTree().root;
      // Or a plain window would open before it is placed.
      this.hide();
      parent.addChild(this);
    }
    this.exclusive = true;
    this.popupCentered(minsize);
  }

  /** Opens it in the middle, taking a share of the page's width and height. */
  popupCenteredRatio(ratio: float = 0.8): void {
    if (!(ratio > 0 && ratio <= 1)) throw new RangeError(`A ratio is above 0 and at most 1, not ${ratio}.`);
    this.popupCentered(currentScreen().size.mul(ratio));
  }

  /** As `popupCentered`, but no larger than a share of the page. */
  popupCenteredClamped(minsize: Vector2i | Vector2 = new Vector2i(), fallbackRatio: float = 0.75): void {
    const { x, y } = minsize.x || minsize.y ? minsize : this.size;
    this.popupCentered(new Vector2(x, y).min(currentScreen().size.mul(fallbackRatio)));
  }

  /** Moves it to the middle of the page. */
  moveToCenter(): void {
    this.position = this.#centered();
  }

  /** Makes it as small as its limits and content allow. */
  resetSize(): void {
    this.size = whole(this[FRAMING].minimum);
  }

  /** Brings it in front of the other windows, and gives it the keyboard focus. */
  grabFocus(): void {
    if (!openWindows.has(this)) return;
    focusRequests.add(this);
    raiseWindow(this);
  }

  /** Whether the keyboard focus is inside it. */
  hasFocus(): boolean {
    return this[HAS_FOCUS];
  }

  /** The size that its controls need. */
  getContentsMinimumSize(): Vector2 {
    const own = callVirtual(this, "_getContentsMinimumSize");
    return own instanceof Vector2 ? own : this[MEASURE_CONTENTS]();
  }

  /** Has the content measured again, for a script whose `_getContentsMinimumSize` has a new answer. */
  childControlsChanged(): void {
    this[FRAMING].contentChanged();
  }

  /** The area of its content, with `minSize`, `maxSize`, `wrapControls` and the page's size applied. */
  getVisibleRect(): Rect2 {
    return new Rect2(Vector2.ZERO, this[FRAMING].settle());
  }

  [MEASURE_CONTENTS](): Vector2 {
    const shown = this[FRAMING].children.filter(({ visible }) => visible);
    return shown.reduce((most, child) => {
      // An offset from any anchor but the top left follows the window's size, and so cannot decide it.
      const x = child.anchorLeft ? 0 : child.offsetLeft;
      const y = child.anchorTop ? 0 : child.offsetTop;
      return most.max(
        child.getCombinedMinimumSize().add(this[CONTENT_AREA] ? Vector2.ZERO : new Vector2(x, y)),
      );
    }, Vector2.ZERO);
  }

  [NOTIFIED](what: int): void {
    super[NOTIFIED](what);
    if (what === Window.NOTIFICATION_ENTER_TREE) {
      this[FRAMING].remeasure();
      this.#setOpen(this.visible);
    } else if (what === Window.NOTIFICATION_EXIT_TREE) this.#setOpen(false);
    else if (what === Window.NOTIFICATION_CHILD_ORDER_CHANGED) this[FRAMING].contentChanged();
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (SIZING.includes(name)) this[FRAMING].refit();
    else if (name === "theme") {
      followProperty(this, name, spreadThemeChange);
      spreadThemeChange(this);
    } else if (name === "title") emit(this, "title_changed");
    else if (name === "visible" && isAttached(this)) {
      const { visible } = this;
      this.#setOpen(visible);
      this.notification(Window.NOTIFICATION_VISIBILITY_CHANGED);
      emit(this, "visibility_changed");
      spreadVisibilityBelow(this, visible);
    } else if (name === "visible") this.#setOpen(false);
  }

  #setOpen(isOpen: boolean): void {
    if (isOpen === openWindows.has(this)) return;
    if (isOpen) openWindows.add(this);
    else openWindows.delete(this);
    if (isOpen && !this.#isPoppingUp && this.initialPosition) centeringRequests.add(this);
    windowChanges.notify(this);
  }

  #popUp(size: Vector2i | undefined, positionOf: () => Vector2i): void {
    if (!isAttached(this))
      throw new Error(
        `"${this.name || this.getClass()}" cannot pop up outside the tree. Call addChild first.`,
      );
    emit(this, "about_to_popup");
    this.size = size ?? this[POPUP_SIZE]?.() ?? this.size;
    this[FRAMING].refit();
    const settled = whole(this[FRAMING].settle());
    if (!isInEditedScene(this)) this.size = settled;
    this.position = keptInside(roomFor(this), positionOf(), settled);
    this.#isPoppingUp = true;
    try {
      this.visible = true;
    } finally {
      this.#isPoppingUp = false;
    }
  }

  #startingPosition(): Vector2i {
    return this.initialPosition ? this.#centered() : this.position;
  }

  #centered(): Vector2i {
    const room = roomFor(this);
    return room.position.add(room.size.sub(whole(this[FRAMING].settle())).div(2));
  }
}

/** The windows whose `grabFocus` their painter has yet to act on. */
export const focusRequests = new WeakSet<Window>();

/** The windows that their painter is to centre. It waits for that, since a window being edited must not move. */
export const centeringRequests = new WeakSet<Window>();

/** Does what the title bar's cross does. */
export function requestClose(window: Window): void {
  window.notification(Window.NOTIFICATION_WM_CLOSE_REQUEST);
  emit(window, "close_requested");
}
