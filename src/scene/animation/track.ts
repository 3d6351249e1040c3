import type { GodotObject } from "../../core/godot-object";
import { STATE } from "../../core/object-state";
import { writeExtra } from "../../core/property-access";
import { describeProperty, type PropertyInfo } from "../../core/property-info";
import { arrayHint, dictionaryHint, typeHint } from "../../format/type-hints";
import { Quaternion, Vector3 } from "../../variant";
import * as T from "../../variant/variant-type";

/** What a file calls each kind of track, at the index of its `Animation.TYPE_*`. */
export const TRACK_KINDS = [
  "value",
  "position_3d",
  "rotation_3d",
  "scale_3d",
  "blend_shape",
  "method",
  "bezier",
  "audio",
  "animation",
] as const;

export type TrackKind = (typeof TRACK_KINDS)[number];

export const DISCRETE = 1;
export const CAPTURE = 2;

export interface Key {
  readonly time: number;
  readonly transition: number;
  /** A dictionary on a method or audio track, and the value and its two handles, as numbers, on a bezier track. */
  readonly value: unknown;
}

/** A track as it is played. */
export interface Track {
  readonly kind: TrackKind;
  readonly path: string;
  readonly isEnabled: boolean;
  readonly interpolation: number;
  readonly wraps: boolean;
  readonly update: number;
  /** In order of time. */
  readonly keys: readonly Key[];
}

/** The count of numbers in a key's value, on the tracks that are stored as one run of numbers. */
const WIDTHS: Partial<Record<TrackKind, number>> = {
  position_3d: 3,
  rotation_3d: 4,
  scale_3d: 3,
  blend_shape: 1,
};
const BEZIER_WIDTH = 5;
const ENTRY_TYPES = new Map([
  ["times", T.TYPE_PACKED_FLOAT32_ARRAY],
  ["transitions", T.TYPE_PACKED_FLOAT32_ARRAY],
  ["points", T.TYPE_PACKED_FLOAT32_ARRAY],
  ["handle_modes", T.TYPE_PACKED_INT32_ARRAY],
]);

/** The name that a part of a track is stored under. The stored values are an animation's only state. */
export function fieldName(index: number, field: string): string {
  return `tracks/${index}/${field}`;
}

/** The track at an index, if there is one. What is missing or damaged reads as the default. */
export function readTrack(animation: GodotObject, index: number): Track | undefined {
  const field = (name: string): unknown => animation[STATE].extras?.get(fieldName(index, name));
  const kind = field("type") as TrackKind | undefined;
  if (kind === undefined) return undefined;
  const stored = field("keys");
  return {
    kind,
    path: String(field("path") ?? ""),
    isEnabled: field("enabled") !== false,
    interpolation: Number(field("interp") ?? 1),
    wraps: field("loop_wrap") !== false,
    update: stored instanceof Map ? Number(stored.get("update") ?? 0) : 0,
    keys: readKeys(kind, stored).sort((a, b) => a.time - b.time),
  };
}

/** Stores a new track, with its parts in Godot's order. */
export function writeTrack(animation: GodotObject, index: number, track: Track, isImported = false): void {
  const { kind, isEnabled, path, interpolation, wraps } = track;
  const fields = {
    type: kind,
    imported: isImported,
    enabled: isEnabled,
    path,
    interp: interpolation,
    loop_wrap: wraps,
  };
  for (const [name, value] of Object.entries(fields)) writeExtra(animation, fieldName(index, name), value);
  writeKeys(animation, index, track);
}

/** Stores a track's keys and update mode. */
export function writeKeys(animation: GodotObject, index: number, { kind, keys, update }: Track): void {
  const name = fieldName(index, "keys");
  const values = keys.map(({ value }) => value);
  const times = keys.map(({ time }) => time);
  const transitions = keys.map(({ transition }) => transition);
  if (WIDTHS[kind]) {
    const numbersOf = (value: unknown) =>
      typeof value === "number" ? [value] : (value as Vector3).toArray();
    return writeExtra(
      animation,
      name,
      keys.flatMap((key) => [key.time, key.transition, ...numbersOf(key.value)]),
    );
  }
  let fields: object = { times, transitions, ...(kind === "value" && { update }), values };
  if (kind === "audio" || kind === "animation") fields = { clips: values, times };
  if (kind === "bezier") {
    const points = values as number[][];
    const modes = points.map((point) => point[BEZIER_WIDTH] ?? 0);
    fields = { handle_modes: modes, points: points.flatMap((point) => point.slice(0, BEZIER_WIDTH)), times };
  }
  // Godot blends whole numbers as ints, so those of a track that blends must be written as floats.
  const hintOf = (value: unknown) =>
    kind === "method"
      ? dictionaryHint([["method", typeHint(T.TYPE_STRING_NAME)]])
      : typeHint(typeof value === "number" && update !== DISCRETE ? T.TYPE_FLOAT : T.TYPE_NIL);
  (animation[STATE].spellings ??= new Map()).set(
    name,
    dictionaryHint([["values", arrayHint(values.map(hintOf))]]),
  );
  writeExtra(animation, name, new Map(Object.entries(fields)));
}

/** Stores the tracks anew in another order: each of `order` is a track's present index. Unknown parts go with theirs. */
export function reorderTracks(animation: GodotObject, order: readonly number[]): void {
  const { extras = [], spellings } = animation[STATE];
  const stored = [...extras].flatMap(([name, value]) => {
    const [, index, field] = /^tracks\/(\d+)\/(.*)/.exec(name) ?? [];
    return field ? [{ name, index: Number(index), field, value, spelling: spellings?.get(name) }] : [];
  });
  for (const { name } of stored) writeExtra(animation, name, undefined);
  order.forEach((from, to) => {
    for (const { field, value, spelling } of stored.filter(({ index }) => index === from)) {
      if (spelling) spellings!.set(fieldName(to, field), spelling);
      writeExtra(animation, fieldName(to, field), value);
    }
  });
}

/** Describes the stored parts of a track, so that each is saved as its type. */
export function describeTrack({ kind }: Track, index: number): PropertyInfo[] {
  const keys = WIDTHS[kind] ? "PackedFloat32Array" : "Dictionary";
  const types = {
    type: "string",
    imported: "boolean",
    enabled: "boolean",
    path: "NodePath",
    interp: "int",
    loop_wrap: "boolean",
    keys,
  };
  return Object.entries(types).map(([field, type]) =>
    describeProperty(fieldName(index, field), type, { shown: false, entryTypes: ENTRY_TYPES }),
  );
}

function listOf<Item>(value: unknown): Item[] {
  return Array.isArray(value) || ArrayBuffer.isView(value) ? [...(value as Item[])] : [];
}

function rowsOf(numbers: number[], width: number): number[][] {
  return Array.from({ length: Math.floor(numbers.length / width) }, (_, at) =>
    numbers.slice(at * width, (at + 1) * width),
  );
}

function readKeys(kind: TrackKind, stored: unknown): Key[] {
  const width = WIDTHS[kind];
  if (width) {
    return rowsOf(listOf(stored), width + 2).map(([time, transition, ...numbers]) => ({
      time,
      transition,
      value: width === 1 ? numbers[0] : (width === 3 ? Vector3 : Quaternion).fromArray(numbers),
    }));
  }
  const list = (name: string): number[] => listOf(stored instanceof Map && stored.get(name));
  const [transitions, modes] = [list("transitions"), list("handle_modes")];
  const values: unknown[] =
    kind === "bezier"
      ? rowsOf(list("points"), BEZIER_WIDTH).map((point, at) => [...point, modes[at] ?? 0])
      : [...list("values"), ...list("clips")];
  return list("times")
    .slice(0, values.length)
    .map((time, at) => ({ time, transition: transitions[at] ?? 1, value: values[at] }));
}
