import { engineClass, property } from "../../core/declare";
import { DYNAMIC_PROPERTIES, PROPERTY_CHANGED } from "../../core/object-state";
import { writeExtra } from "../../core/property-access";
import type { PropertyInfo } from "../../core/property-info";
import { Resource } from "../../core/resource";
import { isPlainObject } from "../../format/value-types";
import { Quaternion, Vector2, Vector3 } from "../../variant";
import type { float, int, NodePath, StringName } from "../../variant/variant-type";
import { keyIndexAt, SAME_TIME, sampleTrack } from "./sample-track";
import { describeTrack, fieldName, type Key, readTrack, reorderTracks, type Track } from "./track";
import { TRACK_KINDS, type TrackKind, writeKeys, writeTrack } from "./track";

/** On an `Animation`: gives its tracks. */
export const TRACKS = Symbol("tracks");

const MIN_LENGTH = 0.001;

/** Keys along a time line, on tracks that each change a property or call methods. An `AnimationPlayer` plays it. */
@engineClass()
export class Animation extends Resource {
  /** A track that sets a property. Its path is like `Sprite:position` or `Sprite:modulate:a`. */
  static readonly TYPE_VALUE = 0;
  /** A track that moves a 3D node or a bone. */
  static readonly TYPE_POSITION_3D = 1;
  /** A track that turns a 3D node or a bone. */
  static readonly TYPE_ROTATION_3D = 2;
  /** A track that scales a 3D node or a bone. */
  static readonly TYPE_SCALE_3D = 3;
  /** A track that calls methods. A key is `{ method, args }`. */
  static readonly TYPE_METHOD = 5;
  /** A track that sets a number along a curve with handles. */
  static readonly TYPE_BEZIER = 6;
  /** A track that plays sounds on an audio player. */
  static readonly TYPE_AUDIO = 7;
  /** A track that plays the animations of another `AnimationPlayer`. */
  static readonly TYPE_ANIMATION = 8;
  /** A key's value holds until the next key. */
  static readonly INTERPOLATION_NEAREST = 0;
  /** A straight line from key to key. */
  static readonly INTERPOLATION_LINEAR = 1;
  /** A smooth curve through the keys. */
  static readonly INTERPOLATION_CUBIC = 2;
  /** As linear, the short way round a circle. */
  static readonly INTERPOLATION_LINEAR_ANGLE = 3;
  /** As cubic, the short way round a circle. */
  static readonly INTERPOLATION_CUBIC_ANGLE = 4;
  /** The property is set at every frame. */
  static readonly UPDATE_CONTINUOUS = 0;
  /** The property is set only when a key is passed. */
  static readonly UPDATE_DISCRETE = 1;
  /** As continuous, going from the property's present value to the first key. */
  static readonly UPDATE_CAPTURE = 2;
  /** It plays once. */
  static readonly LOOP_NONE = 0;
  /** It starts again at its end. */
  static readonly LOOP_LINEAR = 1;
  /** It plays forwards and backwards by turns. */
  static readonly LOOP_PINGPONG = 2;
  /** For `trackFindKey`: the last key at or before the time. */
  static readonly FIND_MODE_NEAREST = 0;
  /** For `trackFindKey`: a key at almost that time. */
  static readonly FIND_MODE_APPROX = 1;
  /** For `trackFindKey`: a key at that very time. */
  static readonly FIND_MODE_EXACT = 2;

  #length = 1;
  #tracks: Track[] | undefined;

  /** Its length in seconds, whatever its keys are. */
  @property({ range: "0.001,99999,0.001,suffix:s" })
  get length(): float {
    return this.#length;
  }

  set length(value: float) {
    this.#length = value > MIN_LENGTH ? value : MIN_LENGTH;
  }

  /** What happens at its end: a `LOOP_*`. */
  @property({ choices: "None,Linear,Ping-Pong" })
  accessor loopMode: int = 0;

  /** Adds a track of a `TYPE_*`, last unless a position is given, and gives its index. */
  addTrack(type: int, atPosition: int = -1): int {
    const kind = TRACK_KINDS[type];
    if (!kind) throw new RangeError(`${type} is not a type of track. Use an Animation.TYPE_* constant.`);
    const last = this.getTrackCount();
    writeTrack(this, last, {
      kind,
      path: "",
      isEnabled: true,
      interpolation: 1,
      wraps: true,
      update: 0,
      keys: [],
    });
    if (atPosition < 0 || atPosition >= last) return last;
    reorderTracks(this, [...Array(last).keys()].toSpliced(atPosition, 0, last));
    return atPosition;
  }

  /** Removes a track. Those after it move up. */
  removeTrack(track: int): void {
    this.#track(track);
    reorderTracks(this, [...this[TRACKS]().keys()].toSpliced(track, 1));
  }

  /** Removes all tracks, and resets the length and the loop mode. */
  clear(): void {
    reorderTracks(this, []);
    this.length = 1;
    this.loopMode = Animation.LOOP_NONE;
  }

  /** How many tracks there are. */
  getTrackCount(): int {
    return this[TRACKS]().length;
  }

  /** The index of the track with a path and a `TYPE_*`, or -1. */
  findTrack(path: NodePath, type: int): int {
    return this[TRACKS]().findIndex((track) => track.path === path && track.kind === TRACK_KINDS[type]);
  }

  /** A track's `TYPE_*`. */
  trackGetType(track: int): int {
    return TRACK_KINDS.indexOf(this.#track(track).kind);
  }

  /** What a track changes, seen from the player's `rootNode`. */
  trackGetPath(track: int): NodePath {
    return this.#track(track).path;
  }

  /** Sets what a track changes: a node, and after a colon a property or a bone. */
  trackSetPath(track: int, path: NodePath): void {
    this.#setField(track, "path", String(path));
  }

  /** Whether a track is played. */
  trackIsEnabled(track: int): boolean {
    return this.#track(track).isEnabled;
  }

  /** Switches a track on or off. */
  trackSetEnabled(track: int, enabled: boolean): void {
    this.#setField(track, "enabled", !!enabled);
  }

  /** A track's `INTERPOLATION_*`. */
  trackGetInterpolationType(track: int): int {
    return this.#track(track).interpolation;
  }

  /** Sets how a track goes from key to key: an `INTERPOLATION_*`. */
  trackSetInterpolationType(track: int, interpolation: int): void {
    this.#setField(track, "interp", interpolation);
  }

  /** Whether a looping track blends from its last key to its first. */
  trackGetInterpolationLoopWrap(track: int): boolean {
    return this.#track(track).wraps;
  }

  /** Sets whether a looping track blends from its last key to its first. */
  trackSetInterpolationLoopWrap(track: int, wraps: boolean): void {
    this.#setField(track, "loop_wrap", !!wraps);
  }

  /** A value track's `UPDATE_*`. */
  valueTrackGetUpdateMode(track: int): int {
    return this.#track(track, "value").update;
  }

  /** Sets when a value track sets its property: an `UPDATE_*`. */
  valueTrackSetUpdateMode(track: int, mode: int): void {
    writeKeys(this, track, { ...this.#track(track, "value"), update: mode });
  }

  /** Adds a key, in place of one at the same time, and gives its index. `transition` is a curve for `ease`. */
  trackInsertKey(track: int, time: float, key: unknown, transition: float = 1): int {
    return this.#insert(track, { time, transition, value: key });
  }

  /** Adds a key to a position track, and gives its index. */
  positionTrackInsertKey(track: int, time: float, position: Vector3): int {
    return this.#insertOn("position_3d", track, time, position);
  }

  /** Adds a key to a rotation track, and gives its index. */
  rotationTrackInsertKey(track: int, time: float, rotation: Quaternion): int {
    return this.#insertOn("rotation_3d", track, time, rotation);
  }

  /** Adds a key to a scale track, and gives its index. */
  scaleTrackInsertKey(track: int, time: float, scale: Vector3): int {
    return this.#insertOn("scale_3d", track, time, scale);
  }

  /** Adds a key to a bezier track, and gives its index. A handle is an offset in seconds and in value. */
  bezierTrackInsertKey(
    track: int,
    time: float,
    value: float,
    inHandle = Vector2.ZERO,
    outHandle = Vector2.ZERO,
  ): int {
    const handles = [Math.min(inHandle.x, 0), inHandle.y, Math.max(outHandle.x, 0), outHandle.y];
    return this.#insertOn("bezier", track, time, [value, ...handles]);
  }

  /** Adds a key to an audio track, and gives its index. The offsets are seconds cut from the sound's ends. */
  audioTrackInsertKey(
    track: int,
    time: float,
    stream: Resource,
    startOffset: float = 0,
    endOffset: float = 0,
  ): int {
    return this.#insertOn("audio", track, time, { end_offset: endOffset, start_offset: startOffset, stream });
  }

  /** Adds a key to an animation track, and gives its index. The name `[stop]` stops the other player. */
  animationTrackInsertKey(track: int, time: float, animation: StringName): int {
    return this.#insertOn("animation", track, time, animation);
  }

  /** Removes a key. */
  trackRemoveKey(track: int, key: int): void {
    this.#key(track, key);
    const before = this.#track(track);
    writeKeys(this, track, { ...before, keys: before.keys.toSpliced(key, 1) });
  }

  /** How many keys a track has. */
  trackGetKeyCount(track: int): int {
    return this.#track(track).keys.length;
  }

  /** The index of the key at a time, as a `FIND_MODE_*` says, or -1. */
  trackFindKey(track: int, time: float, findMode: int = 0): int {
    const { keys } = this.#track(track);
    const index = keyIndexAt(keys, time);
    return index >= 0 && Math.abs(keys[index].time - time) <= [Infinity, SAME_TIME, 0][findMode] ? index : -1;
  }

  /** The second that a key is at. */
  trackGetKeyTime(track: int, key: int): float {
    return this.#key(track, key).time;
  }

  /** Moves a key, which may change its index. */
  trackSetKeyTime(track: int, key: int, time: float): void {
    this.#insert(track, { ...this.#key(track, key), time }, key);
  }

  /** A key's value. */
  trackGetKeyValue(track: int, key: int): unknown {
    return this.#key(track, key).value;
  }

  /** Changes a key's value. */
  trackSetKeyValue(track: int, key: int, value: unknown): void {
    this.#insert(track, { ...this.#key(track, key), value });
  }

  /** The curve from a key to the next, as `ease` takes it. */
  trackGetKeyTransition(track: int, key: int): float {
    return this.#key(track, key).transition;
  }

  /** Sets the curve from a key to the next: 1 is even, and 0 holds the value. */
  trackSetKeyTransition(track: int, key: int, transition: float): void {
    this.#insert(track, { ...this.#key(track, key), transition });
  }

  /** The method that a key calls. */
  methodTrackGetName(track: int, key: int): StringName {
    return entryOfKey(this.#key(track, key, "method"), "method") as string;
  }

  /** The arguments that a key passes. */
  methodTrackGetParams(track: int, key: int): unknown[] {
    return entryOfKey(this.#key(track, key, "method"), "args") as unknown[];
  }

  /** A value track's value at a time, or null with no keys. */
  valueTrackInterpolate(track: int, time: float): unknown {
    return this.#sample(track, time, "value") ?? null;
  }

  /** A position track's value at a time. */
  positionTrackInterpolate(track: int, time: float): Vector3 {
    return this.#sample<Vector3>(track, time, "position_3d") ?? Vector3.ZERO;
  }

  /** A rotation track's value at a time. */
  rotationTrackInterpolate(track: int, time: float): Quaternion {
    return this.#sample<Quaternion>(track, time, "rotation_3d") ?? new Quaternion();
  }

  /** A scale track's value at a time. */
  scaleTrackInterpolate(track: int, time: float): Vector3 {
    return this.#sample<Vector3>(track, time, "scale_3d") ?? Vector3.ONE;
  }

  /** A bezier track's value at a time. */
  bezierTrackInterpolate(track: int, time: float): float {
    return this.#sample<number>(track, time, "bezier") ?? 0;
  }

  [TRACKS](): readonly Track[] {
    if (this.#tracks) return this.#tracks;
    const tracks: Track[] = [];
    for (let track; (track = readTrack(this, tracks.length));) tracks.push(track);
    return (this.#tracks = tracks);
  }

  [DYNAMIC_PROPERTIES](): PropertyInfo[] {
    return this[TRACKS]().flatMap(describeTrack);
  }

  [PROPERTY_CHANGED](name: string): void {
    if (name.startsWith("tracks/")) {
      const index = parseInt(name.slice("tracks/".length));
      const track = this.#tracks?.[index] && readTrack(this, index);
      this.#tracks = track && this.#tracks!.with(index, track);
    }
    super[PROPERTY_CHANGED](name);
  }

  #track(index: int, kind?: TrackKind): Track {
    const track = this[TRACKS]()[index];
    if (!track)
      throw new RangeError(`The animation has ${this.getTrackCount()} tracks, and none at ${index}.`);
    if (kind && track.kind !== kind)
      throw new TypeError(`Track ${index} is of type ${track.kind}, not ${kind}.`);
    return track;
  }

  #key(track: int, index: int, kind?: TrackKind): Key {
    const { keys } = this.#track(track, kind);
    if (!keys[index]) throw new RangeError(`Track ${track} has ${keys.length} keys, and none at ${index}.`);
    return keys[index];
  }

  #setField(track: int, field: string, value: unknown): void {
    this.#track(track);
    writeExtra(this, fieldName(track, field), value);
  }

  #insertOn(kind: TrackKind, track: int, time: float, value: unknown): int {
    this.#track(track, kind);
    return this.trackInsertKey(track, time, value);
  }

  #insert(index: int, given: Key, replaced = -1): int {
    const track = this.#track(index);
    if (!Number.isFinite(given.time)) throw new RangeError(`A key cannot be at ${given.time} seconds.`);
    const key = { ...given, value: checkedValue(track.kind, given.value) };
    const others = track.keys.filter(
      ({ time }, at) => at !== replaced && Math.abs(time - key.time) > SAME_TIME,
    );
    const at = keyIndexAt(others, key.time) + 1;
    writeKeys(this, index, { ...track, keys: others.toSpliced(at, 0, key) });
    return at;
  }

  #sample<Value>(track: int, time: float, kind: TrackKind): Value | undefined {
    const isLooping = this.loopMode === Animation.LOOP_LINEAR;
    return sampleTrack(this.#track(track, kind), time, this.length, isLooping) as Value | undefined;
  }
}

/** An entry of the dictionary that is a method or audio key's value. */
export function entryOfKey({ value }: Key, name: string): unknown {
  return value instanceof Map ? value.get(name) : undefined;
}

function checkedValue(kind: TrackKind, given: unknown): unknown {
  const value = isPlainObject(given) ? new Map(Object.entries(given)) : (given ?? null);
  const entry = (name: string): unknown => (value instanceof Map ? value.get(name) : undefined);
  const needs: Record<TrackKind, [fits: boolean, wanted: string]> = {
    value: [true, ""],
    position_3d: [value instanceof Vector3, "a Vector3"],
    rotation_3d: [value instanceof Quaternion, "a Quaternion"],
    scale_3d: [value instanceof Vector3, "a Vector3"],
    blend_shape: [typeof value === "number", "a number"],
    method: [typeof entry("method") === "string" && Array.isArray(entry("args")), "{ method, args }"],
    bezier: [Array.isArray(value) && value.length >= 5 && value.every(Number.isFinite), "five numbers"],
    audio: [entry("stream") instanceof Resource, "{ stream, start_offset, end_offset }"],
    animation: [typeof value === "string", "a name"],
  };
  const [fits, wanted] = needs[kind] ?? needs.value;
  if (!fits) throw new TypeError(`A key of a track of type ${kind} is ${wanted}, not ${String(given)}.`);
  return kind === "method" ? new Map(["args", "method"].map((name) => [name, entry(name)])) : value;
}
