import { currentEditor } from "../../editor/current-editor";
import type { Manifest } from "../../editor/plugins/manifest";
import { confirm } from "../../ui";

function listOf(manifests: readonly Manifest[]): string {
  return new Intl.ListFormat("en").format(manifests.map(({ name }) => name));
}

/** Switches a plugin for the user, who is asked first if others must start or stop with it. */
export async function switchPlugin({ name, path }: Manifest, enabled: boolean): Promise<void> {
  const { plugins } = currentEditor();
  const others = enabled ? plugins.missingFor(path) : plugins.dependentsOf(path);
  const isOne = others.length === 1;
  const question = enabled
    ? {
        title: "Enable what it needs?",
        message: `${name} needs ${listOf(others)}, which ${isOne ? "is" : "are"} off.`,
        choices: [{ id: "yes", label: isOne ? "Enable Both" : "Enable All" }],
      }
    : {
        title: "Disable what needs it?",
        message: `${listOf(others)} ${isOne ? "needs" : "need"} ${name}, and will stop with it.`,
        choices: [{ id: "yes", label: isOne ? "Disable Both" : "Disable All" }],
      };
  if (others.length && !(await confirm(question))) return;
  if (enabled) for (const other of others) await plugins.setEnabled(other.path, true);
  await plugins.setEnabled(path, enabled);
}
