import { useReducer } from "react";
import { create } from "zustand";
import { persist } from "zustand/middleware";
import type { Field } from "./model/field";

/** The groups that the user has folded or unfolded, by class, category and group. */
export const useFolds = create<Record<string, boolean>>()(
  persist(() => ({}), { name: "pozzo.inspector.folds" }),
);

const unfolded = new WeakMap<object, Set<string>>();

/** Whether a resource or a collection is unfolded. It is remembered for as long as its holder lives. */
export function useUnfolded({ holders: [holder], id }: Pick<Field, "holders" | "id">) {
  const [, render] = useReducer((count: number) => count + 1, 0);
  const setOpen = (isOpen: boolean): void => {
    const ids = unfolded.get(holder) ?? new Set();
    if (isOpen) ids.add(id);
    else ids.delete(id);
    unfolded.set(holder, ids);
    render();
  };
  return [!!unfolded.get(holder)?.has(id), setOpen] as const;
}
