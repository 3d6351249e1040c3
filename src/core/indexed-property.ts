import { MathValue } from "../variant/math-value";
import type { GodotObject } from "./godot-object";
import { STATE } from "./object-state";
import { findMember, findMethod, membersOf } from "./user-code";

/** The value at a path of properties and parts, such as `position:x` or `material:albedo_color:a`. Undefined if there is none. */
export function getIndexed(object: GodotObject, path: string): unknown {
  return namesIn(path).reduce<unknown>(partOf, object);
}

/** Sets the value at such a path. An immutable value on the way is replaced by a changed copy. Throws if the path leads nowhere. */
export function setIndexed(object: GodotObject, path: string, value: unknown): void {
  const write = (holder: unknown, [name, ...rest]: string[]): unknown => {
    const before = rest.length > 0 ? partOf(holder, name) : undefined;
    const after = rest.length > 0 ? write(before, rest) : value;
    if (isObject(holder)) {
      if (!isObject(before)) holder.set(name, after);
      return holder;
    }
    if (holder instanceof Map) return new Map(holder).set(name, after);
    const copyWith = holder instanceof MathValue && findMethod(holder, `with_${name}`);
    if (!copyWith) throw new Error(`${object} has no property "${path}" to set.`);
    return copyWith.call(holder, after);
  };
  write(object, namesIn(path));
}

function namesIn(path: string): string[] {
  return path.replace(/^:/, "").split(":");
}

function isObject(value: unknown): value is GodotObject {
  return typeof value === "object" && value !== null && STATE in value;
}

function partOf(holder: unknown, name: string): unknown {
  if (isObject(holder)) return holder.get(name) ?? (findMember(holder, name) ? null : undefined);
  if (holder instanceof Map) return holder.get(name);
  const part = holder instanceof MathValue ? membersOf(holder)[name] : undefined;
  return typeof part === "function" ? undefined : part;
}
