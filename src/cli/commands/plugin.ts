import { UsageError } from "../arguments";
import { add, remove, update } from "../plugin/change";
import { create } from "../plugin/create";
import { list } from "../plugin/list";
import { pack } from "../plugin/pack";

const ACTIONS = new Map(Object.entries({ new: create, add, update, remove, list, pack }));

/** `pozzo plugin …`: what the Plugins tab and AssetLib do. No plugin's code runs. */
export default async function plugin([name, ...args]: string[]): Promise<number> {
  const action = ACTIONS.get(name);
  if (!action) throw new UsageError(`After "plugin" comes one of ${[...ACTIONS.keys()].join(", ")}.`);
  return action(args);
}
