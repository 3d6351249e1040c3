import { engineClass, property } from "../../core/declare";
import type { Node } from "../../core/node";
import { ADJUST_PROPERTY, NOTIFIED, PROPERTY_CHANGED } from "../../core/object-state";
import { PROPERTY_HINT_MULTILINE_TEXT, PROPERTY_USAGE_EDITOR } from "../../core/property-hints";
import type { PropertyInfo } from "../../core/property-info";
import { Signal } from "../../core/signal";
import {
  degToRad,
  type float,
  type int,
  type NodePath,
  radToDeg,
  type StringName,
  Transform2D,
  Vector2,
} from "../../variant";
import { ANGLE_RANGE } from "../2d/node-2d";
import type { InputEvent } from "../input";
import { followProperty } from "../theme/following";
import type { Theme } from "../theme/theme";
import { CUSTOM_PRESET, growthOf, PRESET_CHOICES, presetOf } from "./anchors";
import { InteractiveControl } from "./interactive-control";
import { invalidateBranch, invalidateMinimum, invalidatePlace, updateLayout } from "./layout";
import { isInContainer, LAYOUT, SORT } from "./layout-state";
import { spreadThemeChange, tellThemeChanged } from "./theme-changes";
import { THEME_OVERRIDE } from "./themed-control";

const group = "Layout";
const ANCHOR = { group, range: "0,1,0.001,or_less,or_greater" };
const OFFSET = { group, range: "-4096,4096,1,or_less,or_greater,suffix:px" };
const SIZING = { group: "Container Sizing", flags: "Fill:1,Expand:2,Shrink Center:4,Shrink End:8" };
const REDRAWING = [
  InteractiveControl.NOTIFICATION_RESIZED,
  InteractiveControl.NOTIFICATION_FOCUS_ENTER,
  InteractiveControl.NOTIFICATION_FOCUS_EXIT,
  InteractiveControl.NOTIFICATION_THEME_CHANGED,
];
const LAYOUT_MODE_POSITION = 0;
const LAYOUT_MODE_ANCHORS = 1;
const LAYOUT_MODE_CONTAINER = 2;
const CURSORS =
  "Arrow,I-Beam,Pointing Hand,Cross,Wait,Busy,Drag,Can Drop,Forbidden,Vertical Resize,Horizontal Resize," +
  "Secondary Diagonal Resize,Main Diagonal Resize,Move,Vertical Split,Horizontal Split,Help";
const ANCHORING = /^(anchors?|offset|grow)_/;

/** The base of all user interface: a rectangle that is placed by its anchors, or by its container. */
@engineClass()
export class Control extends InteractiveControl {
  #layoutMode = LAYOUT_MODE_POSITION;

  /** Whether children are cut off at its edges. */
  @property({ group, getter: "isClippingContents" })
  accessor clipContents: boolean = false;

  /** A size that it never goes below, whatever its content. */
  @property({ group })
  accessor customMinimumSize: Vector2 = Vector2.ZERO;

  /** How a file says it is placed: by position (0, which resets the anchors), anchors, a container, or alone. */
  @property({ shown: false })
  get layoutMode(): int {
    return this.#layoutMode;
  }

  set layoutMode(value: int) {
    this.#layoutMode = value;
    // Only loading resets them. Inside a tree this write is an undo, which restores the anchors itself.
    if (value === LAYOUT_MODE_POSITION && !this.isInsideTree()) this.anchorsPreset = Control.PRESET_TOP_LEFT;
  }

  /** The `PRESET_*` that the anchors and grow directions amount to, or -1. Setting it moves the control there. */
  @property({ group, alias: true, stored: true, choices: PRESET_CHOICES, setter: "_setAnchorsLayoutPreset" })
  get anchorsPreset(): int {
    return presetOf(this);
  }

  set anchorsPreset(preset: int) {
    // Outside a tree it comes from a file or a copy, which gives the offsets itself.
    const isLive = this.isInsideTree();
    if (preset === CUSTOM_PRESET || (!isLive && this.#layoutMode === LAYOUT_MODE_CONTAINER)) return;
    const leavesPositionMode =
      preset !== Control.PRESET_TOP_LEFT && this.#layoutMode === LAYOUT_MODE_POSITION;
    if (isLive && leavesPositionMode && this.getParentControl()) this.layoutMode = LAYOUT_MODE_ANCHORS;
    this.setAnchorsPreset(preset);
    const isWide = preset >= Control.PRESET_LEFT_WIDE;
    if (isLive)
      this.setOffsetsPreset(preset, isWide ? Control.PRESET_MODE_MINSIZE : Control.PRESET_MODE_KEEP_SIZE);
    [this.growHorizontal, this.growVertical] = growthOf(preset);
  }

  /** What the left edge follows, as a fraction of the parent's width. */
  @property(ANCHOR)
  accessor anchorLeft: float = 0;

  /** What the top edge follows, as a fraction of the parent's height. */
  @property(ANCHOR)
  accessor anchorTop: float = 0;

  /** What the right edge follows, as a fraction of the parent's width. */
  @property(ANCHOR)
  accessor anchorRight: float = 0;

  /** What the bottom edge follows, as a fraction of the parent's height. */
  @property(ANCHOR)
  accessor anchorBottom: float = 0;

  /** The pixels from the left anchor to the left edge. */
  @property(OFFSET)
  accessor offsetLeft: float = 0;

  /** The pixels from the top anchor to the top edge. */
  @property(OFFSET)
  accessor offsetTop: float = 0;

  /** The pixels from the right anchor to the right edge. */
  @property(OFFSET)
  accessor offsetRight: float = 0;

  /** The pixels from the bottom anchor to the bottom edge. */
  @property(OFFSET)
  accessor offsetBottom: float = 0;

  /** Which way it widens when its minimum size needs more room. */
  @property({ group, choices: "Left,Right,Both", setter: "setHGrowDirection", getter: "getHGrowDirection" })
  accessor growHorizontal: int = InteractiveControl.GROW_DIRECTION_END;

  /** Which way it gets taller when its minimum size needs more room. */
  @property({ group, choices: "Top,Bottom,Both", setter: "setVGrowDirection", getter: "getVGrowDirection" })
  accessor growVertical: int = InteractiveControl.GROW_DIRECTION_END;

  /** Its width and height, before scaling. Setting it changes the offsets. */
  @property({ group: "Transform", alias: true, setter: "_setSize" })
  get size(): Vector2 {
    updateLayout(this);
    return this[LAYOUT].rect.size;
  }

  set size(value: Vector2) {
    this.setSize(value);
  }

  /** Its top left corner in its parent, before rotation and scale. Setting it changes the offsets. */
  @property({ group: "Transform", alias: true, setter: "_setPosition" })
  get position(): Vector2 {
    updateLayout(this);
    return this[LAYOUT].rect.position;
  }

  set position(value: Vector2) {
    this.setPosition(value);
  }

  /** Its top left corner on the canvas. */
  @property({ alias: true, shown: false, setter: "_setGlobalPosition" })
  get globalPosition(): Vector2 {
    return this.getGlobalTransform().origin;
  }

  set globalPosition(value: Vector2) {
    this.setGlobalPosition(value);
  }

  /** How far it is turned clockwise about its pivot, in radians. */
  @property({ group: "Transform", range: ANGLE_RANGE })
  accessor rotation: float = 0;

  /** The `rotation` in degrees. */
  @property({ alias: true, shown: false })
  get rotationDegrees(): float {
    return radToDeg(this.rotation);
  }

  set rotationDegrees(value: float) {
    this.rotation = degToRad(value);
  }

  /** How much it is stretched about its pivot. */
  @property({ group: "Transform" })
  accessor scale: Vector2 = Vector2.ONE;

  /** The point that it turns and scales about, from its top left corner. */
  @property({ group: "Transform" })
  accessor pivotOffset: Vector2 = Vector2.ZERO;

  /** How it uses the width that a container offers: `SIZE_*` flags. */
  @property({ ...SIZING, setter: "setHSizeFlags", getter: "getHSizeFlags" })
  accessor sizeFlagsHorizontal: int = InteractiveControl.SIZE_FILL;

  /** How it uses the height that a container offers: `SIZE_*` flags. */
  @property({ ...SIZING, setter: "setVSizeFlags", getter: "getVSizeFlags" })
  accessor sizeFlagsVertical: int = InteractiveControl.SIZE_FILL;

  /** Its share of the room, against the siblings that also expand. */
  @property({
    group: SIZING.group,
    range: "0,20,0.01,or_greater",
    setter: "setStretchRatio",
    getter: "getStretchRatio",
  })
  accessor sizeFlagsStretchRatio: float = 1;

  /** The text that shows while the pointer rests on it. */
  @property({ group: "Tooltip", hint: PROPERTY_HINT_MULTILINE_TEXT })
  accessor tooltipText: string = "";

  /** The control that the left arrow key gives the focus to. */
  @property({ group: "Focus" })
  accessor focusNeighborLeft: NodePath = "";

  /** The control that the up arrow key gives the focus to. */
  @property({ group: "Focus" })
  accessor focusNeighborTop: NodePath = "";

  /** The control that the right arrow key gives the focus to. */
  @property({ group: "Focus" })
  accessor focusNeighborRight: NodePath = "";

  /** The control that the down arrow key gives the focus to. */
  @property({ group: "Focus" })
  accessor focusNeighborBottom: NodePath = "";

  /** The control that Tab gives the focus to, in place of the tree's order. */
  @property({ group: "Focus" })
  accessor focusNext: NodePath = "";

  /** The control that Shift+Tab gives the focus to, in place of the tree's order. */
  @property({ group: "Focus" })
  accessor focusPrevious: NodePath = "";

  /** How it can get the keyboard focus. */
  @property({ group: "Focus", choices: "None,Click,All,Accessibility" })
  accessor focusMode: int = InteractiveControl.FOCUS_NONE;

  /** Whether the pointer meets it or goes through. */
  @property({ group: "Mouse", choices: "Stop,Pass,Ignore" })
  accessor mouseFilter: int = InteractiveControl.MOUSE_FILTER_STOP;

  /** Whether turns of the wheel go on to the parent even if it stops the pointer. */
  @property({ group: "Mouse", setter: "setForcePassScrollEvents", getter: "isForcePassScrollEvents" })
  accessor mouseForcePassScrollEvents: boolean = true;

  /** What the pointer looks like over it: a `CURSOR_*`. */
  @property({
    group: "Mouse",
    choices: CURSORS,
    setter: "setDefaultCursorShape",
    getter: "getDefaultCursorShape",
  })
  accessor mouseDefaultCursorShape: int = InteractiveControl.CURSOR_ARROW;

  /** What a screen reader calls a field, a range or a button with no text, in place of its tooltip or name. */
  @property({ group: "Accessibility" })
  accessor accessibilityName: string = "";

  /** The look of this control and of all below it. What it lacks comes from the themes further up. */
  @property({ group: "Theme" })
  accessor theme: Theme | null = null;

  /** A type whose theme items it takes before those of its class, such as `HeaderLarge`. */
  @property({ group: "Theme" })
  accessor themeTypeVariation: StringName = "";

  /** Receives the mouse's events over it, in its own coordinates, and the keys while it has the focus. */
  _guiInput?(event: InputEvent): void;

  /** Gives the tooltip for a point of it, in place of `tooltipText`. */
  _getTooltip?(atPosition: Vector2): string;

  /** Gives a new control to show as the tooltip, or null for plain text. It is freed when the tooltip closes. */
  _makeCustomTooltip?(forText: string): Control | null;

  /** Says whether the mouse meets it at a point of its rectangle. Elsewhere it goes to what lies behind. */
  _hasPoint?(point: Vector2): boolean;

  /** Gives what a drag from a point of it carries, or null for no drag. */
  _getDragData?(atPosition: Vector2): unknown;

  /** Says whether it takes what is dragged. Files come as a `Map` with `type` and `files`, nodes with `nodes`. */
  _canDropData?(atPosition: Vector2, data: unknown): boolean;

  /** Receives a drop that `_canDropData` allowed. What it changes in the scene is one undo step. */
  _dropData?(atPosition: Vector2, data: unknown): void;

  /** Emitted after the size has changed. */
  get resized(): Signal {
    return new Signal(this, "resized");
  }

  /** Emitted after the position or the size has changed. */
  get itemRectChanged(): Signal {
    return new Signal(this, "item_rect_changed");
  }

  /** Emitted when something that the minimum size depends on has changed. */
  get minimumSizeChanged(): Signal {
    return new Signal(this, "minimum_size_changed");
  }

  /** Emitted on entering a tree, and when an override or a theme above it changes. */
  get themeChanged(): Signal {
    return new Signal(this, "theme_changed");
  }

  /** Its place relative to its parent. */
  getTransform(): Transform2D {
    const { position, pivotOffset } = this;
    if (this[LAYOUT].isUpright || this[LAYOUT].host) return new Transform2D(0, position);
    const turned = new Transform2D(this.rotation, this.scale, 0, position.add(pivotOffset));
    return turned.translatedLocal(pivotOffset.neg());
  }

  /** Moves the node under another parent. By default it stays where it is on the canvas. */
  reparent(parent: Node, keepGlobalTransform = true): void {
    const before = this.globalPosition;
    super.reparent(parent);
    if (keepGlobalTransform && !isInContainer(this)) this.globalPosition = before;
  }

  [NOTIFIED](what: int): void {
    super[NOTIFIED](what);
    // A size, the focus and a theme are what drawings commonly depend on.
    if (REDRAWING.includes(what)) this.queueRedraw();
    if (what === Control.NOTIFICATION_PARENTED || what === Control.NOTIFICATION_UNPARENTED)
      invalidateBranch(this);
    else if (what === Control.NOTIFICATION_CHILD_ORDER_CHANGED && this[SORT]) invalidateMinimum(this);
    else if (what === Control.NOTIFICATION_ENTER_TREE) tellThemeChanged(this);
    else if (what === Control.NOTIFICATION_EXIT_TREE) this.releaseFocus();
    else if (what === Control.NOTIFICATION_VISIBILITY_CHANGED && !this.isVisibleInTree()) this.releaseFocus();
  }

  [PROPERTY_CHANGED](name: string): void {
    if (ANCHORING.test(name)) invalidatePlace(this);
    else if (name === "rotation" || name === "scale") this[LAYOUT].isUpright = false;
    else if (name === "top_level") invalidateBranch(this);
    else if (name === "visible" || name.startsWith("size_flags_")) invalidateMinimum(this);
    else if (name === "custom_minimum_size") this.updateMinimumSize();
    else if (name === "focus_mode" && this.focusMode === Control.FOCUS_NONE) this.releaseFocus();
    else if (name === "theme" || name === "theme_type_variation" || name.startsWith(THEME_OVERRIDE)) {
      const tell = name === "theme" ? spreadThemeChange : tellThemeChanged;
      followProperty<Control>(this, name, tell);
      tell(this);
    }
    super[PROPERTY_CHANGED](name);
  }

  /** A script that comes, goes or is reloaded may measure differently. */
  notifyPropertyListChanged(): void {
    invalidateMinimum(this);
    super.notifyPropertyListChanged();
  }

  [ADJUST_PROPERTY](info: PropertyInfo): PropertyInfo {
    if (info.category !== "Control") return super[ADJUST_PROPERTY](info);
    if (isInContainer(this) && (ANCHORING.test(info.name) || info.group === "Transform")) {
      return { ...info, usage: info.usage & ~PROPERTY_USAGE_EDITOR };
    }
    const isCustom = info.name === "anchors_preset" && this.anchorsPreset === CUSTOM_PRESET;
    return isCustom ? { ...info, hintString: `Custom:${CUSTOM_PRESET},${PRESET_CHOICES}` } : info;
  }
}
