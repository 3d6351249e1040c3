import { Rect2i, type Vector2i } from "pozzo";

/** Cells that are filled or not. */
export class Grid {
  private readonly cells: Uint8Array;

  constructor(private readonly size: Vector2i) {
    this.cells = new Uint8Array(size.x * size.y);
  }

  has(x: number, y: number): boolean {
    return x >= 0 && x < this.size.x && this.cells[y * this.size.x + x] === 1;
  }

  fill({ position, end }: Rect2i, filled = true): void {
    for (let y = position.y; y < end.y; y++)
      this.cells.fill(Number(filled), y * this.size.x + position.x, y * this.size.x + end.x);
  }

  /** The empty cells that touch a filled one, by a side or a corner. The outermost cells must be empty. */
  border(): Grid {
    const [border, filled] = [new Grid(this.size), this.rectangles()];
    for (const rectangle of filled) border.fill(rectangle.grow(1));
    for (const rectangle of filled) border.fill(rectangle, false);
    return border;
  }

  /** The filled cells as a few rectangles: each goes as far right as it can, and then as far down. */
  rectangles(): Rect2i[] {
    const left = new Grid(this.size);
    left.cells.set(this.cells);
    const found: Rect2i[] = [];
    for (let at = left.cells.indexOf(1); at >= 0; at = left.cells.indexOf(1, at)) {
      const [x, y] = [at % this.size.x, Math.floor(at / this.size.x)];
      let [width, height] = [1, 1];
      while (left.has(x + width, y)) width++;
      const columns = Array.from({ length: width }, (_, offset) => x + offset);
      while (columns.every((column) => left.has(column, y + height))) height++;
      const rectangle = new Rect2i(x, y, width, height);
      left.fill(rectangle, false);
      found.push(rectangle);
    }
    return found;
  }

  /** Gives how many steps over filled cells lead from `start` to a cell. The outermost cells must be empty. */
  stepsFrom(start: Vector2i): (cell: Vector2i) => number {
    const row = this.size.x;
    const steps = new Map([[start.y * row + start.x, 0]]);
    for (const [at, count] of steps)
      for (const next of [at - 1, at + 1, at - row, at + row])
        if (this.cells[next] && !steps.has(next)) steps.set(next, count + 1);
    return ({ x, y }) => steps.get(y * row + x) ?? Infinity;
  }
}
