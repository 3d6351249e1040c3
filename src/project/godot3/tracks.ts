import { quote, writeValue } from "../../format/write-value";
import { Basis, Quaternion, Transform3D, Vector3 } from "../../variant";
import { TYPE_PACKED_FLOAT32_ARRAY } from "../../variant/variant-type";
import { applyRules } from "./class-rules";
import { Draft, type DraftHome, int, Line, Spelled } from "./draft";
import { respell } from "./respell";
import { rowsOf } from "./rule";
import { isTurned } from "./rules-3d";

/** Finds a track's node by its path from the player's root. */
export type FindTarget = (path: string) => Draft | undefined;

/** What a node of unknown class must be, to have had a property. */
export function classHaving(key: string): string | undefined {
  if (/^(margin_(left|top|right|bottom)$|rect_|custom_(colors|constants|fonts|icons|styles)\/)/.test(key))
    return "Control";
  if (/^material\/\d/.test(key)) return "MeshInstance3D";
  if (/^(anims\/|playback_)/.test(key)) return "AnimationPlayer";
  if (key.startsWith("bones/")) return "Skeleton3D";
  return key === "translation" ? "Node3D" : undefined;
}

/** Makes an animation's tracks name Godot 4's properties, and hold values in their units. */
export function convertTracks(animation: Draft, find: FindTarget): void {
  const types = animation.matching(/^tracks\/\d+\/type$/);
  const added: Line[] = [];
  let count = types.length;
  const byKey = new Map(animation.lines.map((line) => [line.key, line]));
  for (const type of types) {
    const prefix = type.key.slice(0, -"type".length);
    const [path, keys] = ["path", "keys"].map((field) => byKey.get(prefix + field));
    if (!path || !keys) continue;
    const [nodePath, ...parts] = String(path.value).split(":");
    const target = find(nodePath);
    const isMoved = type.value === "transform" || /^(transform|translation|rotation|scale)/.test(parts[0]);
    if (isMoved && parts[0] !== "translation" && isTurned(target))
      animation.home.note(
        path.offset,
        "This track's node was turned with its capsule, and the track was not.",
      );
    if (isMoved && isTurned(target?.parent))
      animation.home.note(
        path.offset,
        "This track's node lies in a capsule that was turned, and the track was not.",
      );
    if (type.value === "value" || type.value === "bezier") convertValues(animation, path, keys, target);
    if (type.value !== "transform") continue;
    const split = splitPoses(animation, keys, parts.length ? restOf(target, parts[0]) : Transform3D.IDENTITY);
    if (!split) continue;
    animation.replace(type, { [type.key]: "position_3d" });
    animation.replace(keys, { [keys.key]: split[0] });
    // The other two go last, so that each track keeps its number.
    for (const [at, kind] of ["rotation_3d", "scale_3d"].entries()) {
      const own: Record<string, string> = { type: quote(kind), keys: split[at + 1].text };
      for (const field of ["type", "path", "interp", "loop_wrap", "imported", "enabled", "keys"]) {
        const text = own[field] ?? byKey.get(prefix + field)?.text;
        if (text) added.push(Object.assign(new Line(`tracks/${count}/${field}`, type.offset), { text }));
      }
      count++;
    }
  }
  animation.lines.push(...added);
}

const rests = new WeakMap<Draft, Map<unknown, unknown>>();

function restOf(skeleton: Draft | undefined, bone: string): unknown {
  if (!skeleton) return undefined;
  if (!rests.has(skeleton)) {
    const byName = new Map<unknown, unknown>();
    for (let at = 0; skeleton.value(`bones/${at}/name`) !== undefined; at++)
      byName.set(
        skeleton.value(`bones/${at}/name`),
        skeleton.value(`bones/${at}/rest`) ?? Transform3D.IDENTITY,
      );
    rests.set(skeleton, byName);
  }
  return rests.get(skeleton)!.get(bone);
}

/** The keys of a position, a rotation and a scale track. A bone's old keys were relative to its rest. */
function splitPoses(animation: Draft, keys: Line, rest: unknown): Spelled[] | undefined {
  const rows = rowsOf<number>(keys.value, 12);
  if (!rows?.flat().every(Number.isFinite) || !(rest instanceof Transform3D)) {
    animation.keep(
      keys,
      rows
        ? "This track's bone is not in a text file, so its rest pose is unknown."
        : "These keys cannot be read.",
    );
    return undefined;
  }
  const poses = rows.map((row) => {
    const [position, rotation, scale] = [
      Vector3.fromArray(row.slice(2, 5)),
      Quaternion.fromArray(row.slice(5, 9)),
      Vector3.fromArray(row.slice(9)),
    ];
    if (rest.equals(Transform3D.IDENTITY)) return [position, rotation, scale];
    const { origin, basis } = rest.mul(new Transform3D(new Basis(rotation).scaledLocal(scale), position));
    return [origin, basis.getRotationQuaternion(), basis.getScale()];
  });
  return [0, 1, 2].map((part) => {
    const numbers = rows.flatMap(([time, transition], at) => [
      time,
      transition,
      ...poses[at][part].toArray(),
    ]);
    return new Spelled(writeValue(numbers, { type: TYPE_PACKED_FLOAT32_ARRAY }));
  });
}

/** What the rules make of one value of one property. Undefined unless that is again one value of one property. */
function convertOne(home: DraftHome, className: string, key: string, text: string): Line | undefined {
  let isRefused = false;
  const refuse = (): Spelled => ((isRefused = true), new Spelled("null"));
  const { lineEnd } = home;
  const trial = new Draft(
    { lineEnd, note: refuse, resourceOf: () => undefined, addResource: refuse, addFile: refuse },
    0,
  );
  const line = Object.assign(new Line(key, 0), { text });
  Object.assign(trial, { className, isOverride: true }).lines.push(line);
  applyRules(trial);
  // A sprite's `playing` becomes `autoplay`, which only counts at the start.
  return isRefused || line.isRemoved || line.key === "autoplay" ? undefined : line;
}

function convertValues(animation: Draft, path: Line, keys: Line, target: Draft | undefined): void {
  const [nodePath, ...parts] = String(path.value).split(":");
  const stored = keys.literal.kind === "dictionary" ? keys.literal.entries : [];
  const field = (name: string) => stored.find(([key]) => key.kind === "plain" && key.value === name)?.[1];
  const values = field("values");
  const texts = values?.kind === "array" ? values.items.map(({ text }) => respell(text)) : [];
  let converted = texts;
  let holder = target;
  const names = parts.map((part, at) => {
    const className = holder?.className || (at ? "" : (classHaving(part) ?? ""));
    // Angles stay in degrees, which Godot 4 animates too, so that curves and their handles still hold.
    if (part === "rect_rotation" || part === "rotation_degrees") return "rotation_degrees";
    const isLast = at === parts.length - 1;
    const samples =
      isLast && texts.length ? texts : [holder?.is("Camera2D") && part === "zoom" ? "0" : "null"];
    const lines = samples.map((text) => convertOne(animation.home, className, part, text));
    const name = lines[0]?.key ?? part;
    if (lines.some((line) => line?.key !== name))
      animation.home.note(path.offset, `A track of "${part}" cannot be converted.`);
    else if (samples === texts) converted = lines.map((line) => line!.text);
    holder = holder?.resource(name);
    return name.replace(/^shader_param\//, "shader_parameter/");
  });
  animation.replace(path, { [path.key]: new Spelled(`NodePath(${quote([nodePath, ...names].join(":"))})`) });
  if (values?.kind !== "array") return;
  const fields = new Map(
    stored.map(([key, item]) => [new Spelled(key.text), new Spelled(respell(item.text))]),
  );
  for (const key of fields.keys()) {
    const update = field("update");
    if (key.text === '"values"') fields.set(key, new Spelled(`[${converted.join(", ")}]`));
    // "Trigger", 2, has gone, and is nearest to "discrete".
    if (key.text === '"update"' && Number(update?.text) > 1) fields.set(key, int(Number(update!.text) - 1));
  }
  animation.replace(keys, { [keys.key]: fields });
}
