import type { GodotObject } from "./godot-object";
import { camelCase, looseName } from "./names";
import { SCRIPT_CLASS, STATE } from "./object-state";
import { guarded, type Owner } from "./owner";

/** A function as the engine calls it, knowing nothing of its parameters. */
export type Method = (this: unknown, ...args: unknown[]) => unknown;

/** An object's members, by name. */
export function membersOf(object: object): Record<string, unknown> {
  return object as Record<string, unknown>;
}

/** The member that a name means: as given, camelCased, or else ignoring case and underscores. */
export function findMember(object: object, name: string): string | undefined {
  if (name in Object.prototype) return name === "toString" ? name : undefined;
  if (name in object) return name;
  const camel = camelCase(name);
  if (camel in object) return camel;
  const loose = looseName(name);
  for (let at = object; at !== Object.prototype; at = Object.getPrototypeOf(at) as object) {
    const found = Object.getOwnPropertyNames(at).find((member) => looseName(member) === loose);
    if (found) return found;
  }
  return undefined;
}

/** The method that a name means, in either spelling. */
export function findMethod(object: object, name: string): Method | undefined {
  const member = findMember(object, name);
  const method = member && membersOf(object)[member];
  return typeof method === "function" ? (method as Method) : undefined;
}

/** The owner of the code of an object's script. */
export function codeOwnerOf(object: GodotObject): Owner | undefined {
  return object[SCRIPT_CLASS]?.owner;
}

/** Whether an object has a callback such as `_process`, and is live enough to get it. */
export function hasVirtual(object: GodotObject, name: string): boolean {
  return typeof membersOf(object)[name] === "function" && !object[STATE].inert;
}

/** Calls a callback such as `_ready`, if there is one. A fault in it is reported, and gives undefined. */
export function callVirtual<Result = unknown>(
  object: GodotObject,
  name: string,
  ...args: unknown[]
): Result | undefined {
  if (!hasVirtual(object, name)) return undefined;
  return guarded(
    codeOwnerOf(object),
    () => (membersOf(object)[name] as Method).apply(object, args) as Result,
  );
}

/** A callback as each of a script's classes defines it, base first. */
export function levelsOf(object: GodotObject, name: string): Method[] {
  const levels: Method[] = [];
  for (let at: object | null = object; at; at = Object.getPrototypeOf(at) as object | null) {
    if (Object.hasOwn(at, name)) levels.unshift(membersOf(at)[name] as Method);
  }
  return levels;
}

/** Calls `_notification` at each level of a script's classes. */
export function notifyScript(object: GodotObject, what: number): void {
  if (!hasVirtual(object, "_notification")) return;
  for (const method of levelsOf(object, "_notification"))
    guarded(codeOwnerOf(object), () => method.call(object, what));
}
