import { engineClass, property } from "../../../core/declare";
import { PROPERTY_CHANGED } from "../../../core/object-state";
import { type int, Rect2, Vector2 } from "../../../variant";
import { ARRANGE, arrangedChildrenOf, Container, sum } from "../container";
import { Control } from "../control";
import { MEASURE } from "../layout-state";
import { THEME_ITEMS, type ThemeItems } from "../themed-control";

const THEME: ThemeItems = { constants: { h_separation: 4, v_separation: 4 } };

/** A column or a row. */
interface Track {
  minimum: number;
  expands: boolean;
}

/** Places its children in rows of equally many columns. */
@engineClass()
export class GridContainer extends Container {
  /** How many children a row holds. */
  @property({ range: "1,1024,1" })
  accessor columns: int = 1;

  get [THEME_ITEMS](): ThemeItems {
    return THEME;
  }

  [MEASURE](): Vector2 {
    const [width, height] = this.#tracks().map((tracks) => sum(tracks.map(({ minimum }) => minimum)));
    return new Vector2(width, height).add(this.#gaps());
  }

  [ARRANGE](): void {
    const [columns, rows] = this.#tracks();
    const room = this.size.floor().sub(this.#gaps());
    const separation = this.#separation();
    // Columns that no child reaches still take their share of the width.
    const unused = Array.from({ length: this.#columns - columns.length }, () => ({
      minimum: 0,
      expands: true,
    }));
    const [widths, heights] = [shareEqually(room.x, [...columns, ...unused]), shareEqually(room.y, rows)];
    let [x, y] = [0, 0];
    arrangedChildrenOf(this).forEach((child, index) => {
      const [column, row] = [index % this.#columns, Math.floor(index / this.#columns)];
      if (column === 0 && row > 0) [x, y] = [0, y + heights[row - 1] + separation.y];
      this.fitChildInRect(child, new Rect2(x, y, widths[column], heights[row]));
      x += widths[column] + separation.x;
    });
  }

  get #columns(): number {
    return Math.max(this.columns, 1);
  }

  #separation(): Vector2 {
    return new Vector2(this.getThemeConstant("h_separation"), this.getThemeConstant("v_separation"));
  }

  #gaps(): Vector2 {
    const count = arrangedChildrenOf(this).length;
    const tracks = new Vector2(Math.min(count, this.#columns), Math.ceil(count / this.#columns));
    return tracks.sub(Vector2.ONE).max(0).mul(this.#separation());
  }

  #tracks(): [columns: Track[], rows: Track[]] {
    const [columns, rows]: Track[][] = [[], []];
    const widen = (tracks: Track[], at: number, minimum: number, flags: int): void => {
      const track = (tracks[at] ??= { minimum: 0, expands: false });
      track.minimum = Math.max(track.minimum, Math.ceil(minimum));
      track.expands ||= !!(flags & Control.SIZE_EXPAND);
    };
    arrangedChildrenOf(this).forEach((child, index) => {
      const { x, y } = child.getCombinedMinimumSize();
      widen(columns, index % this.#columns, x, child.sizeFlagsHorizontal);
      widen(rows, Math.floor(index / this.#columns), y, child.sizeFlagsVertical);
    });
    return [columns, rows];
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === "columns") this.updateMinimumSize();
  }
}

/** Tracks that expand get equal lengths, but for those that need more. The first get the odd pixels. */
function shareEqually(room: number, tracks: Track[]): number[] {
  const sharing = tracks.filter(({ expands }) => expands).sort((a, b) => a.minimum - b.minimum);
  let spare = room - sum(tracks.map(({ minimum, expands }) => (expands ? 0 : minimum)));
  while (sharing.length && sharing.at(-1)!.minimum > spare / sharing.length) spare -= sharing.pop()!.minimum;
  const sharers = new Set(sharing);
  let odd = spare % sharing.length;
  return tracks.map((track) =>
    sharers.has(track) ? Math.floor(spare / sharing.length) + (odd-- > 0 ? 1 : 0) : track.minimum,
  );
}
