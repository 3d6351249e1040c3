import type { GodotObject } from "../../core/godot-object";
import { SCRIPT_CLASS } from "../../core/object-state";
import { guarded } from "../../core/owner";
import { codeOwnerOf, hasVirtual, membersOf, type Method } from "../../core/user-code";
import type { EditorNode3DGizmo } from "./editor-node-3d-gizmo";
import { GIZMO } from "./gizmo-state";

/** The names of a gizmo's callbacks. */
export type Callback = Exclude<Extract<keyof EditorNode3DGizmo, `_${string}`>, "_notification">;
type Signature<Name extends Callback> = NonNullable<EditorNode3DGizmo[Name]>;

/** The faults that have been reported in the present run of code. */
const told = new Set<string>();

/**
 * Runs gizmo code behind the boundary. A fault is told with `where` before it, and once, however many
 * nodes it strikes together: 25 reports would switch the plugin off before its author could read one.
 */
export function guardedAs<Result>(
  code: GodotObject,
  where: () => string,
  action: () => Result,
  onFault?: () => void,
): Result | undefined {
  return guarded(
    codeOwnerOf(code),
    () => {
      try {
        return action();
      } catch (error) {
        onFault?.();
        const place = error instanceof Error ? error.stack?.split(/\n\s+at /)[1] : String(error);
        const key = `${code[SCRIPT_CLASS]?.name} ${place}`;
        if (told.has(key)) return undefined;
        if (told.add(key).size === 1) queueMicrotask(() => told.clear());
        throw error;
      }
    },
    (message) => `${where()}: ${message}`,
  );
}

/** Who answers a callback, and the arguments that go before the callback's own. */
function receiverOf(gizmo: EditorNode3DGizmo, name: Callback): [GodotObject, ...unknown[]] | undefined {
  const plugin = gizmo[GIZMO].kind?.plugin;
  if (hasVirtual(gizmo, name)) return [gizmo];
  return plugin && hasVirtual(plugin, name) ? [plugin, gizmo] : undefined;
}

/** Whether a gizmo or its plugin has a callback. */
export function answers(gizmo: EditorNode3DGizmo, name: Callback): boolean {
  return !!receiverOf(gizmo, name);
}

/** Calls a gizmo's callback, or else its plugin's, and lets a fault out. */
export function callGizmo<Name extends Callback>(
  gizmo: EditorNode3DGizmo,
  name: Name,
  ...args: Parameters<Signature<Name>>
): ReturnType<Signature<Name>> | undefined {
  const [receiver, ...first] = receiverOf(gizmo, name) ?? [];
  const method = receiver && (membersOf(receiver)[name] as Method);
  return method?.call(receiver, ...first, ...args) as ReturnType<Signature<Name>> | undefined;
}

/** Runs `action`, which calls the callback `name` and may check its answer. A fault is reported, and counted on the gizmo. */
export function guardGizmo<Result>(
  gizmo: EditorNode3DGizmo,
  name: Callback,
  action: () => Result,
): Result | undefined {
  const state = gizmo[GIZMO];
  const where = (): string =>
    `The gizmo "${state.kind?.name ?? gizmo[SCRIPT_CLASS]?.name}" of "${state.node?.name}" failed in ${name}`;
  const [receiver] = receiverOf(gizmo, name) ?? [];
  return receiver && guardedAs(receiver, where, action, () => state.faults++);
}

/** As `callGizmo`, but a fault is reported, and gives undefined. */
export function askGizmo<Name extends Callback>(
  gizmo: EditorNode3DGizmo,
  name: Name,
  ...args: Parameters<Signature<Name>>
): ReturnType<Signature<Name>> | undefined {
  return guardGizmo(gizmo, name, () => callGizmo(gizmo, name, ...args));
}
