import { Engine } from "./engine";
import type { Node } from "./node";
import { type ClassInfo, SCRIPT_CLASS } from "./object-state";
import { guarded } from "./owner";
import { codeOwnerOf, hasVirtual, membersOf, type Method } from "./user-code";

/** A reload makes a new class, so nothing is ever taken out. */
const paused = new WeakSet<ClassInfo>();
/** The places at which each script has failed in a frame of a game. */
const told = new WeakMap<ClassInfo, Set<string>>();

/** Whether a node's script gets no frames, since it failed in one. */
export function isPaused(node: Node): boolean {
  return !!node[SCRIPT_CLASS] && paused.has(node[SCRIPT_CLASS]);
}

/**
 * Calls `_process` or `_physicsProcess`. A fault would come 60 times a second. In the editor, it pauses the script on
 * all its nodes. A game goes on unless the script hung, and tells of each place that fails once.
 */
export function callForFrame(node: Node, name: string, delta: number): void {
  if (!hasVirtual(node, name)) return;
  const script = node[SCRIPT_CLASS];
  const fail = (error: unknown): void => {
    if (!script) throw error;
    if (paused.has(script)) return;
    if (Engine.isEditorHint() || (error instanceof Error && "hang" in error)) paused.add(script);
    else if (!isNews(script, error)) return;
    throw error;
  };
  const call = (): unknown => {
    try {
      const result = (membersOf(node)[name] as Method).call(node, delta);
      return result instanceof Promise ? result.catch(fail) : undefined;
    } catch (error) {
      return fail(error);
    }
  };
  guarded(codeOwnerOf(node), call, (message) =>
    isPaused(node)
      ? `${message} (${name} is paused until the script is saved again.)`
      : `${message} (Repeats of this in ${name} are not shown.)`,
  );
}

/** Goes by the stack alone, since a message may hold a value that differs in each frame. */
function isNews(script: ClassInfo, error: unknown): boolean {
  const place = error instanceof Error ? String(error.stack).replace(error.message, "") : typeof error;
  const places = told.get(script) ?? new Set();
  told.set(script, places);
  return !places.has(place) && !!places.add(place);
}
