import { BoxMesh, BoxShape3D, CollisionShape2D, CollisionShape3D, Color, Marker2D, Marker3D } from "pozzo";
import {
  MeshInstance3D,
  type Node,
  Node2D,
  Node3D,
  Polygon2D,
  Rect2,
  type Rect2i,
  RectangleShape2D,
} from "pozzo";
import { StandardMaterial3D, StaticBody2D, StaticBody3D, Vector2, Vector3 } from "pozzo";
import type { Layout } from "./layout";

const FLOOR_COLOR = new Color(0.62, 0.58, 0.5);
const WALL_COLOR = new Color(0.33, 0.37, 0.45);
const FLOOR_THICKNESS = 0.25;

/** The level as boxes with collision. The origin is on the floor, in the middle of the start room. */
export function level3D(layout: Layout, cell: number, wallHeight: number): Node3D {
  const start = new Rect2(layout.rooms[0]).getCenter();
  const placeOf = (area: Rect2i, y: number): Vector3 => {
    const center = new Rect2(area).getCenter().sub(start).mul(cell);
    return new Vector3(center.x, y, center.y);
  };
  const boxes = (name: string, areas: readonly Rect2i[], albedoColor: Color, bottom: number, top: number) => {
    const material = Object.assign(new StandardMaterial3D(), { albedoColor });
    return areas.map((area, at) => {
      const size = new Vector3(area.size.x * cell, top - bottom, area.size.y * cell);
      const mesh = Object.assign(new BoxMesh(), { size, material });
      const shape = Object.assign(new BoxShape3D(), { size });
      return make(
        new StaticBody3D(),
        { name: `${name}${at + 1}`, position: placeOf(area, (bottom + top) / 2) },
        [
          make(new MeshInstance3D(), { name: "Mesh", mesh }),
          make(new CollisionShape3D(), { name: "Shape", shape }),
        ],
      );
    });
  };
  const markers = layout.rooms.map((room, at) =>
    make(new Marker3D(), { name: roomName(layout, at), position: placeOf(room, 0) }),
  );
  return make(new Node3D(), { name: "Level" }, [
    make(new Node3D(), { name: "Rooms" }, markers),
    make(new Node3D(), { name: "Floors" }, boxes("Floor", layout.floors, FLOOR_COLOR, -FLOOR_THICKNESS, 0)),
    make(new Node3D(), { name: "Walls" }, boxes("Wall", layout.walls, WALL_COLOR, 0, wallHeight)),
  ]);
}

/** The level as seen from above, where only walls collide. Its top left corner is at the origin. */
export function level2D(layout: Layout, cell: number): Node2D {
  const placeOf = (area: Rect2i): Vector2 => new Rect2(area).getCenter().mul(cell);
  const cornersOf = (area: Rect2i): Vector2[] => {
    const { x, y } = new Vector2(area.size).mul(cell / 2);
    return [new Vector2(-x, -y), new Vector2(x, -y), new Vector2(x, y), new Vector2(-x, y)];
  };
  const floors = layout.floors.map((area, at) =>
    make(new Polygon2D(), {
      name: `Floor${at + 1}`,
      position: placeOf(area),
      color: FLOOR_COLOR,
      polygon: cornersOf(area),
    }),
  );
  const walls = layout.walls.map((area, at) => {
    const shape = Object.assign(new RectangleShape2D(), { size: new Vector2(area.size).mul(cell) });
    return make(new StaticBody2D(), { name: `Wall${at + 1}`, position: placeOf(area) }, [
      make(new Polygon2D(), { name: "Polygon", color: WALL_COLOR, polygon: cornersOf(area) }),
      make(new CollisionShape2D(), { name: "Shape", shape }),
    ]);
  });
  const markers = layout.rooms.map((room, at) =>
    make(new Marker2D(), { name: roomName(layout, at), position: placeOf(room) }),
  );
  return make(new Node2D(), { name: "Level" }, [
    make(new Node2D(), { name: "Rooms" }, markers),
    make(new Node2D(), { name: "Floors" }, floors),
    make(new Node2D(), { name: "Walls" }, walls),
  ]);
}

/** What a room's marker is called. */
export function roomName({ rooms }: Layout, at: number): string {
  return at === 0 ? "Start" : at === rooms.length - 1 ? "Exit" : `Room${at}`;
}

function make<Kind extends Node>(node: Kind, values: Partial<Kind>, children: readonly Node[] = []): Kind {
  Object.assign(node, values);
  for (const child of children) node.addChild(child);
  return node;
}
