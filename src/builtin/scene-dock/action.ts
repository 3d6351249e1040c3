import type { Node } from "../../core/node";
import { attempt } from "../../shell/shared/attempt";
import { type IconSource, toast } from "../../ui";
import type { DockState } from "./dock-state";

/** What an action acts on. `node` is the last of `nodes` to be selected. */
export interface Target {
  readonly nodes: readonly Node[];
  readonly node: Node;
  readonly root: Node;
}

/** Something that the dock does to the selection, by menu, key or command. */
export interface Action {
  readonly id: string;
  readonly label: string;
  readonly icon?: IconSource;
  readonly shortcut?: string;
  /** Set if the shortcut works only in the dock, since it means something else in other panels. */
  readonly isLocal?: boolean;
  /** Whether it has anything to do with this selection. By default it has, if a node is selected. */
  applies?(target: Target): boolean;
  /** The reason that it cannot be done, which the user is told. */
  whyNot?(target: Target): string | undefined;
  isChecked?(target: Target): boolean;
  run(target: Target): unknown;
  /** What it does with nothing selected. */
  runAlone?(root: Node | undefined): unknown;
}

function targetOf({ editor }: DockState): Target | undefined {
  const nodes = editor.selection.getSelectedNodes();
  return nodes.length ? { nodes, node: nodes.at(-1)!, root: editor.scenes.current!.root! } : undefined;
}

/** How an action stands with the selection as it is now. */
export function statusOf(state: DockState, action: Action) {
  const target = targetOf(state);
  const applies = target ? (action.applies?.(target) ?? true) : !!action.runAlone;
  const active = applies ? target : undefined;
  return {
    applies,
    reason: active && action.whyNot?.(active),
    checked: active && action.isChecked?.(active),
  };
}

/** Runs an action on the selection, or says why it cannot be. */
export async function perform(state: DockState, action: Action): Promise<void> {
  const { applies, reason } = statusOf(state, action);
  if (!applies) return;
  if (reason) return toast(reason, "warning");
  const target = targetOf(state);
  await attempt(() =>
    target ? action.run(target) : action.runAlone?.(state.editor.scenes.current?.root ?? undefined),
  );
}
