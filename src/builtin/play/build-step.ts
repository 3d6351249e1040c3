import { derive } from "../../core/changes";
import { callVirtual, hasVirtual } from "../../core/user-code";
import type { Editor } from "../../editor/editor";

/** Has the plugins apply their pending edits, and then build. Throws if one does not let the game start. */
export async function buildForPlay({ pluginHolder }: Editor): Promise<void> {
  const plugins = pluginHolder.getChildren();
  for (const plugin of plugins) derive(() => callVirtual(plugin, "_applyChanges"));
  for (const plugin of plugins) {
    if (plugin.getParent() !== pluginHolder || !hasVirtual(plugin, "_build")) continue;
    const { name } = plugin;
    // What it throws is in Output already.
    const isBuilt = await Promise.resolve(derive(() => callVirtual(plugin, "_build"))).catch(() => false);
    if (!isBuilt) throw new Error(`The game was not started: _build of "${name}" did not return true.`);
  }
}
