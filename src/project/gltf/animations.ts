import { Animation, AnimationLibrary } from "../../scene/animation";
import { RESERVED_IN_NAMES } from "../../scene/animation/animation-library";
import { type Key, type Track, type TrackKind, writeTrack } from "../../scene/animation/track";
import { Quaternion, Vector3 } from "../../variant";
import { readAccessor } from "./accessors";
import { entryOf, type GltfSampler } from "./gltf-json";
import type { ModelFile } from "./model-file";

const KINDS: Record<string, TrackKind | undefined> = {
  translation: "position_3d",
  rotation: "rotation_3d",
  scale: "scale_3d",
};
/** The keys a second that a cubic spline is turned into, and the most between two of its own. */
const BAKE_RATE = 30;
const MAX_BAKED = 300;

/** A model's animations. `pathOf` gives the track path of a node, unless the scene leaves it out. */
export function libraryOf(file: ModelFile, pathOf: (node: number) => string | undefined): AnimationLibrary {
  const library = new AnimationLibrary();
  library.resourcePath = `${file.source.path}::AnimationLibrary`;
  file.json.animations?.forEach(({ name: given, channels = [], samplers }, index) => {
    const animation = new Animation();
    const tracks = channels.flatMap(({ sampler, target }): Track[] => {
      const [kind, path] = [KINDS[target.path], target.node === undefined ? undefined : pathOf(target.node)];
      if (!kind || !path) return [];
      const source = entryOf(samplers, sampler, "sampler");
      const interpolation =
        Animation[source.interpolation === "STEP" ? "INTERPOLATION_NEAREST" : "INTERPOLATION_LINEAR"];
      const keys = keysOf(file, source, kind === "rotation_3d");
      return [{ kind, path, isEnabled: true, interpolation, wraps: true, update: 0, keys }];
    });
    tracks.forEach((track, at) => writeTrack(animation, at, track, true));
    animation.length = tracks.reduce((end, { keys }) => Math.max(end, keys.at(-1)?.time ?? 0), 0);

    const full = (given || "Animation").replace(RESERVED_IN_NAMES, "_");
    const stem = full.replace(/(?<=.)[-_](loop_mode|loop|cycle)$/i, "");
    let name = stem;
    for (let number = 2; library.hasAnimation(name); number++) name = `${stem}${number}`;
    const isLoop = stem !== full || /^(loop|cycle)|(loop|cycle)$/i.test(full);
    animation.loopMode =
      importedLoopMode(file, name) ?? (isLoop ? Animation.LOOP_LINEAR : Animation.LOOP_NONE);
    animation.resourceName = name;
    animation.resourcePath = `${file.source.path}::Animation_${index}`;
    library.addAnimation(name, animation);
  });
  return library;
}

/** The loop mode that Godot's Advanced Import Settings gave an animation. */
function importedLoopMode({ source }: ModelFile, name: string): number | undefined {
  const mode = ["animations", name, "settings/loop_mode"].reduce(
    (holder, key): unknown => holder instanceof Map && holder.get(key),
    source.settings?.("_subresources"),
  );
  return typeof mode === "number" ? mode : undefined;
}

function keysOf(file: ModelFile, { input, output, interpolation }: GltfSampler, isRotation: boolean): Key[] {
  const times = readAccessor(file, input, "SCALAR");
  const numbers = readAccessor(file, output, isRotation ? "VEC4" : "VEC3");
  const [width, isCubic] = [isRotation ? 4 : 3, interpolation === "CUBICSPLINE"];
  const rows = numbers.length / width;
  if (rows !== times.length * (isCubic ? 3 : 1))
    throw new Error(`An animation has ${times.length} times, but ${rows} values.`);
  const row = (at: number): number[] => [...numbers.subarray(at * width, (at + 1) * width)];
  const key = (time: number, parts: number[]): Key => ({
    time,
    transition: 1,
    value: isRotation ? Quaternion.fromArray(parts).normalized() : Vector3.fromArray(parts),
  });
  return [...times].flatMap((time, at) => {
    if (!isCubic) return key(time, row(at));
    // Each key of a spline is three rows: the slope into it, its value, and the slope out of it.
    const [from, slopeOut, slopeIn, to] = [1, 2, 3, 4].map((offset) => row(at * 3 + offset));
    const span = times[at + 1] - time;
    if (!(span > 0)) return key(time, from);
    const count = Math.min(Math.ceil(span * BAKE_RATE), MAX_BAKED);
    return Array.from({ length: count }, (_, step) => {
      const t = step / count;
      const partAt = (start: number, part: number): number =>
        start +
        (to[part] - start) * t * t * (3 - 2 * t) +
        span * t * (1 - t) * (slopeOut[part] * (1 - t) - slopeIn[part] * t);
      return key(time + span * t, from.map(partAt));
    });
  });
}
