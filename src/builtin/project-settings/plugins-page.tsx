import { Plus, Puzzle, RefreshCw } from "lucide-react";
import { type ReactElement, useState } from "react";
import { currentEditor } from "../../editor/current-editor";
import { attempt } from "../../shell/shared/attempt";
import { useListeners } from "../../shell/shared/use-changes";
import { Button, EmptyState, showDialog } from "../../ui";
import { NewPluginDialog } from "./plugin-form";
import { PluginRow } from "./plugin-row";

/** Lists the plugins, switches them, and makes new ones. */
export function PluginsPage(): ReactElement {
  const { plugins, project } = currentEditor();
  useListeners(plugins.changed);
  useListeners(project.settings.changed);
  const [newFolder, setNewFolder] = useState<string>();
  const create = async (): Promise<void> =>
    setNewFolder(await showDialog<string>((close) => <NewPluginDialog close={close} />));
  const all = plugins.all;
  return (
    <div className="pz-settings-page">
      <div className="pz-plugins-head">
        <span>
          A plugin is a folder with a plugin.cfg, in the project's <code>plugins/</code> or{" "}
          <code>addons/</code>.
        </span>
        <Button icon={Plus} onClick={() => void create()}>
          Create New Plugin
        </Button>
        <Button icon={RefreshCw} onClick={() => void attempt(() => plugins.rescan())}>
          Update
        </Button>
      </div>
      {all.length ? (
        <div className="pz-plugins-scroller">
          <table className="pz-plugins">
            <thead>
              <tr>
                {["On", "Name", "Version", "Author", "Status", "Edit"].map((heading) => (
                  <th key={heading} scope="col">
                    {heading}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {all.map((status) => (
                <PluginRow
                  key={status.manifest.path}
                  status={status}
                  isNew={status.manifest.folder === newFolder}
                />
              ))}
            </tbody>
          </table>
        </div>
      ) : (
        <EmptyState icon={Puzzle} title="No plugins yet">
          Create one, or put a plugin's folder in plugins/.
        </EmptyState>
      )}
    </div>
  );
}
