import { quietly } from "../../../core/changes";
import { engineClass, property } from "../../../core/declare";
import { ADJUST_PROPERTY, PROPERTY_CHANGED } from "../../../core/object-state";
import type { PropertyInfo } from "../../../core/property-info";
import { type int, Rect2, Vector2 } from "../../../variant";
import { ARRANGE, arrangedChildrenOf, Container, largestMinimumOf, sum } from "../container";
import type { Control } from "../control";
import { invalidateMinimum } from "../layout";
import { LAYOUT, MEASURE, RESIZED } from "../layout-state";
import { THEME_ITEMS, type ThemeItems } from "../themed-control";
import { checkDirection, stretchOf, turned, withoutFixedDirection } from "./direction";

const THEME: ThemeItems = { constants: { h_separation: 4, v_separation: 4 } };

interface Line {
  children: Control[];
  length: number;
  breadth: number;
}

/** Places its children one after another, and starts a new line when one is full. */
@engineClass()
export class FlowContainer extends Container {
  /** The children gather at the start of their line. */
  static readonly ALIGNMENT_BEGIN = 0;
  /** The children gather in the middle of their line. */
  static readonly ALIGNMENT_CENTER = 1;
  /** The children gather at the end of their line. */
  static readonly ALIGNMENT_END = 2;
  /** The last line is aligned as the others are. */
  static readonly LAST_WRAP_ALIGNMENT_INHERIT = 0;
  /** The last line starts where the one before it starts. */
  static readonly LAST_WRAP_ALIGNMENT_BEGIN = 1;
  /** The last line is centred on the one before it. */
  static readonly LAST_WRAP_ALIGNMENT_CENTER = 2;
  /** The last line ends where the one before it ends. */
  static readonly LAST_WRAP_ALIGNMENT_END = 3;

  #vertical = false;

  /** Where the children gather in a line where none of them expands. */
  @property({ choices: "Begin,Center,End" })
  accessor alignment: int = 0;

  /** How the last line sits against the one before it. */
  @property({ choices: "Inherit,Begin,Center,End" })
  accessor lastWrapAlignment: int = 0;

  /** Whether the lines are columns. An `HFlowContainer` or a `VFlowContainer` cannot change this. */
  @property()
  get vertical(): boolean {
    return this.#vertical;
  }

  set vertical(value: boolean) {
    checkDirection(this, "FlowContainer", value);
    this.#vertical = value;
  }

  /** Whether rows pile up from the bottom, and columns from the right. */
  @property()
  accessor reverseFill: boolean = false;

  /** How many lines the children take up. */
  getLineCount(): int {
    return this.#lines(this.size).length;
  }

  get [THEME_ITEMS](): ThemeItems {
    return THEME;
  }

  [MEASURE](): Vector2 {
    const lines = this.#lines(this[LAYOUT].rect.size);
    const gaps = this.#separation().y * Math.max(lines.length - 1, 0);
    const longest = turned(this, largestMinimumOf(arrangedChildrenOf(this))).x;
    return turned(this, new Vector2(longest, sum(lines.map(({ breadth }) => breadth)) + gaps));
  }

  [RESIZED](before: Vector2): void {
    if (turned(this, before).x !== turned(this, this[LAYOUT].rect.size).x) invalidateMinimum(this);
  }

  [ARRANGE](): void {
    const [lines, size, separation] = [this.#lines(this.size), turned(this, this.size), this.#separation()];
    let across = 0;
    lines.forEach(({ children, length, breadth }, index) => {
      const spare = Math.max(size.x - length, 0);
      const stretch = sum(children.map((child) => stretchOf(this, child)));
      const before = index === lines.length - 1 ? lines[index - 1] : undefined;
      let along = stretch > 0 ? 0 : this.#startOf(length, size.x, before);
      for (const child of children) {
        const share = stretch > 0 ? Math.floor((spare * stretchOf(this, child)) / stretch) : 0;
        const extent = new Vector2(this.#minimumOf(child).x + share, breadth);
        const position = new Vector2(along, this.reverseFill ? size.y - across - breadth : across);
        this.fitChildInRect(child, new Rect2(turned(this, position), turned(this, extent)));
        along += extent.x + separation.x;
      }
      across += breadth + separation.y;
    });
  }

  #startOf(length: number, room: number, before: Line | undefined): number {
    if (!before || !this.lastWrapAlignment)
      return Math.floor((Math.max(room - length, 0) * this.alignment) / 2);
    const shift = Math.floor(((before.length - length) * (this.lastWrapAlignment - 1)) / 2);
    return Math.max(Math.min(this.#startOf(before.length, room, undefined) + shift, room - length), 0);
  }

  #minimumOf(child: Control): Vector2 {
    return turned(this, child.getCombinedMinimumSize().ceil());
  }

  #separation(): Vector2 {
    return turned(
      this,
      new Vector2(this.getThemeConstant("h_separation"), this.getThemeConstant("v_separation")),
    );
  }

  #lines(size: Vector2): Line[] {
    const [room, gap] = [turned(this, size).x, this.#separation().x];
    const lines: Line[] = [];
    for (const child of arrangedChildrenOf(this)) {
      const { x, y } = this.#minimumOf(child);
      const line = lines.at(-1);
      if (line && line.length + gap + x <= room) {
        line.children.push(child);
        line.length += gap + x;
        line.breadth = Math.max(line.breadth, y);
      } else lines.push({ children: [child], length: x, breadth: y });
    }
    return lines;
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (["alignment", "last_wrap_alignment", "reverse_fill"].includes(name)) this.queueSort();
    if (name === "vertical") this.updateMinimumSize();
  }

  [ADJUST_PROPERTY](info: PropertyInfo): PropertyInfo {
    return withoutFixedDirection(this, "FlowContainer", super[ADJUST_PROPERTY](info));
  }
}

/** Places its children in a row, and starts another when that is full. */
@engineClass()
export class HFlowContainer extends FlowContainer {}

/** Places its children in a column, and starts another when that is full. */
@engineClass()
export class VFlowContainer extends FlowContainer {
  constructor() {
    super();
    quietly(() => (this.vertical = true));
  }
}
