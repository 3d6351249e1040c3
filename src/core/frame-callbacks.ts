import type { Node } from "./node";
import { type ClassInfo, SCRIPT_CLASS } from "./object-state";
import { guarded } from "./owner";
import { codeOwnerOf, hasVirtual, membersOf, type Method } from "./user-code";

/** A reload makes a new class, so nothing is ever taken out. */
const paused = new WeakSet<ClassInfo>();

/** Whether a node's script gets no frames, since it failed in one. */
export function isPaused(node: Node): boolean {
  return !!node[SCRIPT_CLASS] && paused.has(node[SCRIPT_CLASS]);
}

/** Calls `_process` or `_physicsProcess`. A fault pauses the script on all its nodes, or it would come 60 times a second. */
export function callForFrame(node: Node, name: string, delta: number): void {
  if (!hasVirtual(node, name)) return;
  const script = node[SCRIPT_CLASS];
  const pause = (error: unknown): void => {
    if (script && paused.has(script)) return;
    if (script) paused.add(script);
    throw error;
  };
  const call = (): unknown => {
    try {
      const result = (membersOf(node)[name] as Method).call(node, delta);
      return result instanceof Promise ? result.catch(pause) : undefined;
    } catch (error) {
      return pause(error);
    }
  };
  guarded(
    codeOwnerOf(node),
    call,
    (message) => `${message} (${name} is paused until the script is saved again.)`,
  );
}
