import { RandomNumberGenerator, Rect2i, Vector2i } from "pozzo";
import { Grid } from "./grid";

/** What a level is made from. Sizes are in cells. */
export interface Plan {
  readonly seed: number;
  readonly width: number;
  readonly height: number;
  readonly rooms: number;
  readonly minRoom: number;
  readonly maxRoom: number;
  readonly corridor: number;
  /** The chance, from 0 to 1, that a room gets a second corridor. */
  readonly loops: number;
}

/** A level, in cells. The rectangles of `floors` and `walls` do not overlap. */
export interface Layout {
  readonly size: Vector2i;
  /** The first is the start, and the last is the exit: the longest walk from it. */
  readonly rooms: readonly Rect2i[];
  readonly floors: readonly Rect2i[];
  readonly walls: readonly Rect2i[];
}

const TRIES_A_ROOM = 40;

/** Rooms that corridors join into one walled space. The same plan always gives the same layout. */
export function generate(plan: Plan): Layout {
  const random = Object.assign(new RandomNumberGenerator(), { seed: plan.seed });
  const size = new Vector2i(plan.width, plan.height);
  const rooms = placeRooms(plan, random);
  const floor = new Grid(size);
  for (const room of rooms) floor.fill(room);
  // The outermost cells are kept for walls.
  const inside = new Rect2i(Vector2i.ZERO, size).grow(-1);
  const brush = (at: Vector2i): Rect2i => {
    const back = Math.floor(plan.corridor / 2);
    return new Rect2i(at.x - back, at.y - back, plan.corridor, plan.corridor);
  };
  for (const pair of joins(rooms, plan.loops, random)) {
    const [from, to] = pair.map((room) => room.getCenter());
    const bend = random.randf() < 0.5 ? new Vector2i(from.x, to.y) : new Vector2i(to.x, from.y);
    for (const end of [from, to]) floor.fill(brush(end).merge(brush(bend)).intersection(inside));
  }
  const steps = floor.stepsFrom(rooms[0].getCenter());
  rooms.sort((a, b) => steps(a.getCenter()) - steps(b.getCenter()));
  return { size, rooms, floors: floor.rectangles(), walls: floor.border().rectangles() };
}

function placeRooms(plan: Plan, random: RandomNumberGenerator): Rect2i[] {
  const rooms: Rect2i[] = [];
  const side = (limit: number): number => Math.min(random.randiRange(plan.minRoom, plan.maxRoom), limit - 2);
  for (let tries = 0; tries < plan.rooms * TRIES_A_ROOM && rooms.length < plan.rooms; tries++) {
    const [width, height] = [side(plan.width), side(plan.height)];
    const [x, y] = [
      random.randiRange(1, plan.width - width - 1),
      random.randiRange(1, plan.height - height - 1),
    ];
    const room = new Rect2i(x, y, width, height);
    const withMargin = room.grow(2);
    if (!rooms.some((other) => other.intersects(withMargin))) rooms.push(room);
  }
  return rooms;
}

/** Joins the room that is nearest to those joined already, until all are. Some get their second nearest too. */
function joins(rooms: readonly Rect2i[], loops: number, random: RandomNumberGenerator): Rect2i[][] {
  const gap = (a: Rect2i, b: Rect2i): number => a.getCenter().distanceSquaredTo(b.getCenter());
  const joined = rooms.slice(0, 1);
  const waiting = new Map(rooms.slice(1).map((room) => [room, gap(room, joined[0])]));
  const pairs: Rect2i[][] = [];
  while (waiting.size) {
    const [room] = [...waiting].reduce((best, it) => (it[1] < best[1] ? it : best));
    const [nearest, second] = joined.toSorted((a, b) => gap(room, a) - gap(room, b));
    pairs.push([room, nearest]);
    if (random.randf() < loops && second) pairs.push([room, second]);
    joined.push(room);
    waiting.delete(room);
    for (const [other, least] of waiting) waiting.set(other, Math.min(least, gap(other, room)));
  }
  return pairs;
}
