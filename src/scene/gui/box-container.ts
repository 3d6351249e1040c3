import { quietly } from "../../core/changes";
import { engineClass, property } from "../../core/declare";
import { ADJUST_PROPERTY, PROPERTY_CHANGED } from "../../core/object-state";
import type { PropertyInfo } from "../../core/property-info";
import { type int, Rect2, Vector2 } from "../../variant";
import { ARRANGE, arrangedChildrenOf, Container, sum } from "./container";
import { checkDirection, stretchOf, turned, withoutFixedDirection } from "./containers/direction";
import { Control } from "./control";
import { MEASURE } from "./layout-state";
import { THEME_ITEMS, type ThemeItems } from "./themed-control";

/** Places its children in a row or in a column. */
@engineClass()
export class BoxContainer extends Container {
  /** The children gather at the left or top. */
  static readonly ALIGNMENT_BEGIN = 0;
  /** The children gather in the middle. */
  static readonly ALIGNMENT_CENTER = 1;
  /** The children gather at the right or bottom. */
  static readonly ALIGNMENT_END = 2;

  #vertical = false;

  /** Where the children gather when none of them expands. */
  @property({ choices: "Begin,Center,End" })
  accessor alignment: int = 0;

  /** Whether it is a column. An `HBoxContainer` or a `VBoxContainer` cannot change this. */
  @property()
  get vertical(): boolean {
    return this.#vertical;
  }

  set vertical(value: boolean) {
    checkDirection(this, "BoxContainer", value);
    this.#vertical = value;
  }

  /** Adds an empty control that takes up the spare room, before the children or after them. */
  addSpacer(begin: boolean): Control {
    const spacer = new Control();
    spacer.mouseFilter = Control.MOUSE_FILTER_PASS;
    spacer[this.vertical ? "sizeFlagsVertical" : "sizeFlagsHorizontal"] = Control.SIZE_EXPAND_FILL;
    this.addChild(spacer);
    if (begin) this.moveChild(spacer, 0);
    return spacer;
  }

  get [THEME_ITEMS](): ThemeItems {
    return { constants: { separation: 4 } };
  }

  [MEASURE](): Vector2 {
    const sizes = arrangedChildrenOf(this).map((child) =>
      turned(this, child.getCombinedMinimumSize().ceil()),
    );
    const gaps = this.getThemeConstant("separation") * Math.max(sizes.length - 1, 0);
    const breadth = sizes.reduce((most, { y }) => Math.max(most, y), 0);
    return turned(this, new Vector2(sum(sizes.map(({ x }) => x)) + gaps, breadth));
  }

  [ARRANGE](): void {
    const children = arrangedChildrenOf(this);
    const separation = this.getThemeConstant("separation");
    const size = turned(this, this.size.floor());
    const room = size.x - separation * (children.length - 1);
    const claims = children.map((child) => {
      const minimum = Math.ceil(turned(this, child.getCombinedMinimumSize()).x);
      return { minimum, ratio: stretchOf(this, child) };
    });
    const lengths = shareRoom(room, claims);
    let at = Math.floor((Math.max(room - sum(lengths), 0) * this.alignment) / 2);
    children.forEach((child, index) => {
      const [position, extent] = [new Vector2(at, 0), new Vector2(lengths[index], size.y)];
      this.fitChildInRect(child, new Rect2(turned(this, position), turned(this, extent)));
      at += lengths[index] + separation;
    });
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === "alignment") this.queueSort();
    if (name === "vertical") this.updateMinimumSize();
  }

  [ADJUST_PROPERTY](info: PropertyInfo): PropertyInfo {
    return withoutFixedDirection(this, "BoxContainer", super[ADJUST_PROPERTY](info));
  }
}

/** Places its children in a row. */
@engineClass()
export class HBoxContainer extends BoxContainer {}

/** Places its children in a column. */
@engineClass()
export class VBoxContainer extends BoxContainer {
  constructor() {
    super();
    quietly(() => (this.vertical = true));
  }
}

/** Whole lengths in proportion to the ratios. One whose share is below its minimum takes that, and drops out. */
export function shareRoom(room: number, claims: { minimum: number; ratio: number }[]): number[] {
  const sharing = new Set(claims.filter(({ ratio }) => ratio > 0));
  let unit = 0;
  for (let count = -1; count !== sharing.size;) {
    count = sharing.size;
    const taken = sum(claims.map((claim) => (sharing.has(claim) ? 0 : claim.minimum)));
    unit = (room - taken) / sum([...sharing].map(({ ratio }) => ratio));
    for (const claim of sharing) if (claim.ratio * unit < claim.minimum) sharing.delete(claim);
  }
  let owed = 0;
  return claims.map((claim) => {
    if (!sharing.has(claim)) return claim.minimum;
    owed += claim.ratio * unit;
    const length = Math.floor(owed + 1e-6);
    owed -= length;
    return length;
  });
}
