import { quietly } from "../../../core/changes";
import { emit } from "../../../core/connections";
import { engineClass, property } from "../../../core/declare";
import { ADJUST_PROPERTY, PROPERTY_CHANGED } from "../../../core/object-state";
import type { PropertyInfo } from "../../../core/property-info";
import { Signal } from "../../../core/signal";
import { type int, Rect2, Vector2 } from "../../../variant";
import { ARRANGE, arrangedChildrenOf, Container, sum } from "../container";
import { MEASURE, repaints } from "../layout-state";
import { THEME_ITEMS, type ThemeItems } from "../themed-control";
import { checkDirection, stretchOf, turned, withoutFixedDirection } from "./direction";

/** The grabber takes this much room, however small the separation is. */
const GRABBER_THICKNESS = 8;
const THEME: ThemeItems = { constants: { separation: 12, minimum_grab_thickness: 6 } };
/** Newer files hold the offset in a list under this name. */
const OFFSETS = "split_offsets";

/** Shares its room between its first two children, with a divider that the user can drag. */
@engineClass()
export class SplitContainer extends Container {
  /** The divider has a grip. */
  static readonly DRAGGER_VISIBLE = 0;
  /** The divider has no grip, but can still be dragged. */
  static readonly DRAGGER_HIDDEN = 1;
  /** The divider has no grip, and takes no room. */
  static readonly DRAGGER_HIDDEN_COLLAPSED = 2;

  #vertical = false;

  /** How many pixels the divider is from where the children's size flags would put it. */
  @property({ range: "-4096,4096,1,or_less,or_greater,suffix:px" })
  accessor splitOffset: int = 0;

  /** Whether `splitOffset` is set aside, and the divider fixed. */
  @property()
  accessor collapsed: boolean = false;

  /** Whether the user can move the divider. */
  @property()
  accessor draggingEnabled: boolean = true;

  /** How the divider shows: a `DRAGGER_*`. */
  @property({ choices: "Visible,Hidden,Hidden and Collapsed" })
  accessor draggerVisibility: int = 0;

  /** Whether the children are one above the other. An `HSplitContainer` or a `VSplitContainer` cannot change this. */
  @property()
  get vertical(): boolean {
    return this.#vertical;
  }

  set vertical(value: boolean) {
    checkDirection(this, "SplitContainer", value);
    this.#vertical = value;
  }

  /** Emitted with the new `splitOffset` as the user moves the divider. */
  get dragged(): Signal<[offset: int]> {
    return new Signal(this, "dragged");
  }

  /** Emitted when the user takes hold of the divider. */
  get dragStarted(): Signal {
    return new Signal(this, "drag_started");
  }

  /** Emitted when the user lets go of the divider. */
  get dragEnded(): Signal {
    return new Signal(this, "drag_ended");
  }

  /** Brings `splitOffset` within what the children's minimum sizes allow. */
  clampSplitOffset(): void {
    const divider = dividerOf(this);
    if (divider && !this.collapsed) this.splitOffset = divider.position - divider.rest;
  }

  get [THEME_ITEMS](): ThemeItems {
    return THEME;
  }

  [MEASURE](): Vector2 {
    const sizes = arrangedChildrenOf(this)
      .slice(0, 2)
      .map((child) => turned(this, child.getCombinedMinimumSize().ceil()));
    const length = sum(sizes.map(({ x }) => x)) + (sizes.length > 1 ? thicknessOf(this) : 0);
    return turned(this, new Vector2(length, Math.max(0, ...sizes.map(({ y }) => y))));
  }

  [ARRANGE](): void {
    const [children, divider, size] = [arrangedChildrenOf(this), dividerOf(this), turned(this, this.size)];
    const spans = divider
      ? [
          [0, divider.position],
          [divider.position + divider.thickness, size.x],
        ]
      : [[0, size.x]];
    spans.slice(0, children.length).forEach(([from, to], index) => {
      const [position, extent] = [new Vector2(from, 0), new Vector2(to - from, size.y)];
      this.fitChildInRect(children[index], new Rect2(turned(this, position), turned(this, extent)));
    });
    repaints.notify(this);
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === "split_offset" || name === "collapsed") this.queueSort();
    if (name === "vertical" || name === "dragger_visibility") this.updateMinimumSize();
    if (name !== OFFSETS && name !== "split_offset") return;
    const offsets = this.get(OFFSETS);
    if (!Array.isArray(offsets) || typeof offsets[0] !== "number" || offsets[0] === this.splitOffset) return;
    if (name === OFFSETS) this.splitOffset = offsets[0];
    else this.set(OFFSETS, offsets.with(0, this.splitOffset));
  }

  [ADJUST_PROPERTY](info: PropertyInfo): PropertyInfo {
    return withoutFixedDirection(this, "SplitContainer", super[ADJUST_PROPERTY](info));
  }
}

/** Puts two children side by side, with a divider that the user can drag. */
@engineClass()
export class HSplitContainer extends SplitContainer {}

/** Puts one child above another, with a divider that the user can drag. */
@engineClass()
export class VSplitContainer extends SplitContainer {
  constructor() {
    super();
    quietly(() => (this.vertical = true));
  }
}

/** Where a divider is along its container, and where it could be. */
export interface Divider {
  readonly position: number;
  readonly thickness: number;
  readonly least: number;
  readonly most: number;
  /** Where an offset of 0 asks for it to be. */
  readonly rest: number;
}

/** A container's divider, if it has two children to divide. */
export function dividerOf(split: SplitContainer): Divider | undefined {
  const children = arrangedChildrenOf(split).slice(0, 2);
  if (children.length < 2) return undefined;
  const [length, thickness] = [Math.floor(turned(split, split.size).x), thicknessOf(split)];
  const [least, after] = children.map((child) => Math.ceil(turned(split, child.getCombinedMinimumSize()).x));
  const [first, second] = children.map((child) => stretchOf(split, child));
  const shared = Math.floor((length * first) / (first + second) - thickness / 2);
  const rest = first && second ? shared : first ? length - thickness : 0;
  const most = Math.max(length - thickness - after, least);
  const position = Math.min(Math.max(rest + (split.collapsed ? 0 : split.splitOffset), least), most);
  return { position, thickness, least, most, rest };
}

/** Moves the divider as near to a position as it can go, as the user does. */
export function dragDivider(split: SplitContainer, position: number): void {
  const divider = dividerOf(split);
  if (!divider) return;
  split.splitOffset = Math.min(Math.max(Math.round(position), divider.least), divider.most) - divider.rest;
  emit(split, "dragged", split.splitOffset);
}

function thicknessOf(split: SplitContainer): number {
  const takesRoom = split.draggerVisibility !== SplitContainer.DRAGGER_HIDDEN_COLLAPSED;
  return takesRoom ? Math.max(split.getThemeConstant("separation"), GRABBER_THICKNESS) : 0;
}
