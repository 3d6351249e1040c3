import { type ReactElement, useCallback, useState } from "react";
import { readPackages } from "../../editor/assets/find-packages";
import type { InstallPlan } from "../../editor/assets/install-plan";
import { PLUGIN_LIMITS, type PluginPackage } from "../../editor/assets/plugin-package";
import type { Work } from "../../editor/assets/work";
import { Checkbox, showDialog } from "../../ui";
import { InstallDialog } from "./install-dialog";
import type { Library } from "./library";

/** Offers to install picked or dropped archives. If they have several plugins, the user chooses among them. */
export function showArchives(library: Library, files: readonly File[]): Promise<InstallPlan | undefined> {
  let found: PluginPackage[] | undefined;
  const read = async (work: Work): Promise<PluginPackage[]> => (found ??= await packagesIn(files, work));
  return showDialog<InstallPlan>((close) => <ArchiveDialog library={library} read={read} close={close} />);
}

interface ArchiveDialogProps {
  library: Library;
  read(work: Work): Promise<PluginPackage[]>;
  close(installed?: InstallPlan): void;
}

function ArchiveDialog({ library, read, close }: ArchiveDialogProps): ReactElement {
  const [found, setFound] = useState<readonly PluginPackage[]>([]);
  const [leftOut, setLeftOut] = useState<readonly PluginPackage[]>([]);
  const planner = useCallback(
    async (work: Work) => {
      const all = await read(work);
      setFound(all);
      const chosen = all.filter((it) => !leftOut.includes(it));
      return library.sources.plan(chosen, work, all);
    },
    [library, read, leftOut],
  );
  const choices = found.length > 1 && (
    <div role="group" aria-label="Plugins to install" className="pz-asset-choices">
      {found.map((plugin, at) => (
        <Checkbox
          key={at}
          checked={!leftOut.includes(plugin)}
          onChange={(isOn) => setLeftOut(isOn ? leftOut.filter((it) => it !== plugin) : [...leftOut, plugin])}
        >
          {plugin.name}
        </Checkbox>
      ))}
    </div>
  );
  return <InstallDialog editor={library.editor} planner={planner} choices={choices} close={close} />;
}

async function packagesIn(files: readonly File[], work: Work): Promise<PluginPackage[]> {
  const found: PluginPackage[] = [];
  for (const file of files) {
    if (file.size > PLUGIN_LIMITS.megabytes * 1e6)
      throw new Error(`${file.name} was refused: it is larger than ${PLUGIN_LIMITS.megabytes} MB.`);
    work.report?.(`Reading ${file.name}`);
    const bytes = await file.arrayBuffer().catch(() => {
      throw new Error(
        `${file.name} cannot be read. If it is a folder, put it in the project's addons/, or zip it.`,
      );
    });
    found.push(...(await readPackages(file.name, new Uint8Array(bytes))));
  }
  return found;
}
