import { type ReactElement, useState } from "react";
import { readPackages } from "../../editor/assets/find-packages";
import type { InstallPlan } from "../../editor/assets/install-plan";
import { PLUGIN_LIMITS, type PluginPackage } from "../../editor/assets/plugin-package";
import type { Work } from "../../editor/assets/work";
import { Checkbox, FormDialog, showDialog } from "../../ui";
import type { Library } from "./library";

/** Plans the install of a picked or dropped archive. If it has several plugins, the user chooses among them. */
export async function planArchive(library: Library, file: File, work: Work): Promise<InstallPlan> {
  if (file.size > PLUGIN_LIMITS.megabytes * 1e6)
    throw new Error(`${file.name} was refused: it is larger than ${PLUGIN_LIMITS.megabytes} MB.`);
  work.report?.(`Reading ${file.name}`);
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Error(
      `${file.name} cannot be read. If it is a folder, put it in the project's addons/, or zip it.`,
    );
  });
  const found = await readPackages(file.name, new Uint8Array(bytes));
  const chosen =
    found.length > 1
      ? await showDialog<PluginPackage[]>((close) => <Choose found={found} close={close} />)
      : found;
  if (!chosen) throw new Error(`No plugin of ${file.name} was chosen.`);
  return library.sources.plan(chosen, work, found);
}

function Choose({
  found,
  close,
}: {
  found: PluginPackage[];
  close(chosen?: PluginPackage[]): void;
}): ReactElement {
  const [chosen, setChosen] = useState(found);
  return (
    <FormDialog
      title="The archive has several plugins"
      confirmLabel="Continue"
      canSubmit={chosen.length > 0}
      onClose={() => close()}
      onSubmit={() => chosen.length > 0 && close(chosen)}
    >
      {found.map((plugin) => (
        <div key={plugin.id}>
          <Checkbox
            checked={chosen.includes(plugin)}
            onChange={(isOn) => setChosen(found.filter((it) => (it === plugin ? isOn : chosen.includes(it))))}
          >
            {plugin.name} ({plugin.id})
          </Checkbox>
        </div>
      ))}
    </FormDialog>
  );
}
