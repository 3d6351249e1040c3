import type { GodotObject } from "../core/godot-object";
import { pushWarning } from "../core/log";
import { ENGINE_CLASS } from "../core/object-state";
import { membersOf } from "../core/user-code";

/** Callbacks that had no leading underscore in Godot 3. A script that spells one so still gets the call. */
const OLD_NAMES =
  `hasMainScreen makeVisible getPluginName getPluginIcon handles canHandle parseBegin parseCategory
  parseProperty parseEnd updateProperty`.split(/\s+/);

/** Accepts the older names of callbacks, and warns of a method that was surely meant to be one. */
export function matchVirtuals(prototype: GodotObject, where: string): void {
  const { virtuals } = prototype[ENGINE_CLASS];
  const members = membersOf(prototype);
  for (const name of Object.getOwnPropertyNames(prototype)) {
    if (
      virtuals.includes(name) ||
      typeof Object.getOwnPropertyDescriptor(prototype, name)!.value !== "function"
    )
      continue;
    if (name === "_init") pushWarning(`${where}: _init is never called. Use the constructor.`);
    const meant = virtuals.find((virtual) => isNear(name, virtual));
    if (!meant || meant in members) continue;
    if (OLD_NAMES.includes(name)) members[meant] = members[name];
    else if (name.startsWith("_") || !(name in (Object.getPrototypeOf(prototype) as object))) {
      pushWarning(`${where}: ${name} is never called by the editor. Did you mean ${meant}?`);
    }
  }
}

/** Whether two names differ only in case and underscores, or in one more letter too if the name has the underscore. */
function isNear(name: string, virtual: string): boolean {
  const [a, b] = [name, virtual].map((it) => it.replaceAll("_", "").toLowerCase());
  // A short word such as `edit` or `run` is a fine name for a method of one's own.
  if (a === b) return name.startsWith("_") || OLD_NAMES.includes(name) || /[A-Z_]/.test(name);
  if (!name.startsWith("_") || b.length < 7) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  return (
    a.slice(at + 1) === b.slice(at + 1) || a.slice(at + 1) === b.slice(at) || a.slice(at) === b.slice(at + 1)
  );
}
