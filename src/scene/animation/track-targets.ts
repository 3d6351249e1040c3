import { Engine } from "../../core/engine";
import { getIndexed, setIndexed } from "../../core/indexed-property";
import { pushWarning } from "../../core/log";
import type { Node } from "../../core/node";
import { STATE } from "../../core/object-state";
import { guarded } from "../../core/owner";
import { codeOwnerOf } from "../../core/user-code";
import { messageOf } from "../../format/problem";
import { ease } from "../../variant";
import { Node3D } from "../3d/node-3d";
import { Skeleton3D } from "../3d/skeleton-3d";
import type { AudioStream } from "../audio/audio-stream";
import { type Playback, PLAYBACK } from "../audio/playback";
import { Animation, entryOfKey, TRACKS } from "./animation";
import { AnimationMixer } from "./animation-mixer";
import type { Playhead } from "./playhead";
import { keyIndexAt, mix, sampleTrack } from "./sample-track";
import { CAPTURE, DISCRETE, type Key, type Track, type TrackKind } from "./track";

/** The node of a track, and the path of the property on it that the track sets. */
interface Target {
  readonly node: Node;
  readonly property: string;
  /** The same for all tracks that set this property. */
  readonly id: string;
}

const TRANSFORM_PARTS: Partial<Record<TrackKind, string>> = {
  position_3d: "position",
  rotation_3d: "rotation",
  scale_3d: "scale",
};

/** Applies a mixer's animations to the nodes that their tracks name. */
export class TrackTargets {
  #targets = new WeakMap<Track, Target>();
  readonly #warned = new Set<string>();
  /** The nodes that audio and animation tracks have set going. */
  readonly #started = new Map<Node, { stop(): void; isOver?(): boolean }>();

  constructor(private readonly mixer: AnimationMixer) {}

  /** Has the nodes looked up anew. */
  forget(): void {
    this.#targets = new WeakMap();
  }

  /** Stops the sounds and the other players that tracks have started. */
  stopStarted(): void {
    const started = [...this.#started.values()];
    this.#started.clear();
    for (const { stop } of started) stop();
  }

  /** Sets properties to the weighted mean of the playheads. Only the last one's passed keys act, and its events only if `acts`. */
  apply(playheads: readonly Playhead[], acts: boolean): void {
    const blends = new Map<string, { track: Track; target: Target; value: unknown; weight: number }>();
    const events: (() => void)[] = [];
    for (const playhead of playheads) {
      const isCurrent = playhead === playheads.at(-1);
      for (const track of playhead.animation[TRACKS]()) {
        const target = track.isEnabled && track.keys.length > 0 && this.#targetOf(track);
        if (!target) continue;
        if (!target.property || track.update === DISCRETE) {
          if (!isCurrent || !(acts || target.property)) continue;
          for (const key of keysToActOn(track, playhead)) events.push(() => this.#act(track, target, key));
          continue;
        }
        const value = valueOf(track, target, playhead);
        if (value === undefined) continue;
        const blend = blends.get(target.id);
        const { weight } = playhead;
        if (!blend) blends.set(target.id, { track, target, value, weight });
        else if (weight > 0) blend.value = mix(track, blend.value, value, weight / (blend.weight += weight));
      }
    }
    for (const { track, target, value } of blends.values()) this.#set(track, target, value);
    for (const event of events) event();
    for (const [node, { stop, isOver }] of this.#started)
      if (isOver?.() && this.#started.delete(node)) stop();
  }

  #set(track: Track, { node, property }: Target, value: unknown): void {
    try {
      setIndexed(node, property, value);
    } catch (error) {
      this.#warn(track, messageOf(error));
    }
  }

  #act(track: Track, target: Target, key: Key): void {
    const { node } = target;
    if (node[STATE].freed) return;
    if (target.property) return this.#set(track, target, key.value);
    guarded(codeOwnerOf(node), () => {
      if (track.kind === "method") this.#call(track, node, key);
      else if (track.kind === "audio") this.#sound(node, key);
      else if (key.value === "[stop]") node.call("stop");
      else {
        node.call("play", key.value);
        this.#started.set(node, { stop: () => node.call("pause") });
      }
    });
  }

  #call(track: Track, node: Node, key: Key): void {
    if (Engine.isEditorHint()) return;
    const [method, given] = [String(entryOfKey(key, "method")), entryOfKey(key, "args")];
    const args: unknown[] = Array.isArray(given) ? given : [];
    if (!node.hasMethod(method)) this.#warn(track, `"${node.name}" has no method "${method}".`);
    else if (this.mixer.callbackModeMethod === AnimationMixer.ANIMATION_CALLBACK_MODE_METHOD_IMMEDIATE)
      node.call(method, ...args);
    else node.callDeferred(method, ...args);
  }

  #sound(node: Node, key: Key): void {
    const playback = (node as Node & { [PLAYBACK]: Playback })[PLAYBACK];
    const stream = entryOfKey(key, "stream") as AudioStream | null;
    if (!stream || !node.isInsideTree() || Engine.isEditorHint()) return;
    const [start, cut] = ["start_offset", "end_offset"].map((name) => Number(entryOfKey(key, name) ?? 0));
    node.set("stream", stream);
    playback.play(start);
    this.#started.set(node, {
      stop: () => playback.stop(),
      isOver: () => cut > 0 && playback.position >= stream.getLength() - cut,
    });
  }

  #targetOf(track: Track): Target | undefined {
    const known = this.#targets.get(track);
    if (known && !known.node[STATE].freed) return known;
    const node = this.mixer.getNodeOrNull(this.mixer.rootNode)?.getNodeOrNull(track.path);
    const property = node ? propertyOf(track, node) : undefined;
    if (!node || property === undefined) {
      const fault = node
        ? `"${node.name}" has nothing that this ${track.kind} track can change.`
        : "There is no such node.";
      this.#warn(track, fault);
      return undefined;
    }
    const target = { node, property, id: `${node.getInstanceId()}:${property}` };
    this.#targets.set(track, target);
    return target;
  }

  #warn({ path }: Track, fault: string): void {
    const message = `"${this.mixer.name}" skips the track "${path}". ${fault}`;
    if (!this.#warned.has(message)) pushWarning(message);
    this.#warned.add(message);
  }
}

/** What a track sets on its node: nothing if its keys are events, and undefined if the two do not fit. */
function propertyOf({ kind, path }: Track, node: Node): string | undefined {
  const rest = path.split(":").slice(1).join(":");
  if (kind === "method") return "";
  if (kind === "audio") return PLAYBACK in node ? "" : undefined;
  if (kind === "animation") return node instanceof AnimationMixer ? "" : undefined;
  if (kind === "value" || kind === "bezier")
    return rest && (rest.includes("/") || getIndexed(node, rest) !== undefined) ? rest : undefined;
  const part = TRANSFORM_PARTS[kind];
  if (!part || !(node instanceof Node3D)) return undefined;
  if (!rest) return part === "rotation" ? "quaternion" : part;
  const bone = node instanceof Skeleton3D ? node.findBone(rest) : -1;
  return bone < 0 ? undefined : `bones/${bone}/${part}`;
}

/** After a jump, a discrete track takes up the value that it would have by then. */
function keysToActOn(track: Track, playhead: Playhead): readonly Key[] {
  const passed = playhead.passed(track.keys);
  if (passed.length || !playhead.hasJumped || track.update !== DISCRETE) return passed;
  const index = keyIndexAt(track.keys, playhead.position);
  return index < 0 ? [] : [track.keys[index]];
}

function valueOf(
  track: Track,
  { node, property }: Target,
  { animation, position, captured }: Playhead,
): unknown {
  const [first] = track.keys;
  if (track.update === CAPTURE && position < first.time && captured.get(track.path) !== null) {
    if (!captured.has(track.path)) captured.set(track.path, getIndexed(node, property));
    return mix(track, captured.get(track.path), first.value, ease(position / first.time, first.transition));
  }
  // Only the first lap starts from the captured value.
  if (track.update === CAPTURE) captured.set(track.path, null);
  return sampleTrack(track, position, animation.length, animation.loopMode === Animation.LOOP_LINEAR);
}
