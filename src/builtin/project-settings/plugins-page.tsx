import { Puzzle, RefreshCw } from "lucide-react";
import { type ReactElement, useState } from "react";
import { currentEditor } from "../../editor/current-editor";
import type { PluginStatus } from "../../editor/plugins/plugin-host";
import { attempt } from "../../shell/shared/attempt";
import { useListeners } from "../../shell/shared/use-changes";
import { Button, Checkbox, EmptyState } from "../../ui";

function PluginRow({ status }: { status: PluginStatus }): ReactElement {
  const { manifest, isListed, isRunning, problem } = status;
  // The box shows what was asked for while the plugin is being compiled and started.
  const [asked, setAsked] = useState<boolean>();
  const toggle = async (enabled: boolean): Promise<void> => {
    setAsked(enabled);
    await attempt(() => currentEditor().plugins.setEnabled(manifest.path, enabled));
    setAsked(undefined);
  };
  const [kind, word] = asked
    ? ["off", "Starting…"]
    : isRunning
      ? ["on", "Running"]
      : problem
        ? ["failed", "Not running"]
        : ["off", "Off"];
  return (
    <tr>
      <td>
        <Checkbox
          label={manifest.name}
          checked={asked ?? (isRunning || isListed)}
          onChange={(enabled) => void toggle(enabled)}
        />
      </td>
      <th scope="row">
        <div className="pz-plugin-name">{manifest.name}</div>
        <div className="pz-plugin-note">{manifest.description}</div>
        <div className="pz-plugin-folder">
          {manifest.isEditorWide ? "Comes with the editor" : manifest.folder}
          {manifest.hides && `, in place of the one in ${manifest.hides}`}
        </div>
        {problem && <div className="pz-plugin-problem">{problem}</div>}
      </th>
      <td>{manifest.version}</td>
      <td>{manifest.author}</td>
      <td>
        <span className={`pz-plugin-status pz-plugin-${kind}`}>{word}</span>
      </td>
    </tr>
  );
}

/** Lists the plugins, and switches them. */
export function PluginsPage(): ReactElement {
  const { plugins, project } = currentEditor();
  useListeners(plugins.changed);
  useListeners(project.settings.changed);
  const all = plugins.all;
  return (
    <div className="pz-settings-page">
      <div className="pz-plugins-head">
        <span>
          A plugin is a folder with a plugin.cfg. Drop one into the project's <code>plugins/</code> or{" "}
          <code>addons/</code>, and it shows here.
        </span>
        <Button icon={RefreshCw} onClick={() => void attempt(() => plugins.rescan())}>
          Update
        </Button>
      </div>
      {all.length ? (
        <table className="pz-plugins">
          <thead>
            <tr>
              {["On", "Name", "Version", "Author", "Status"].map((heading) => (
                <th key={heading} scope="col">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {all.map((status) => (
              <PluginRow key={status.manifest.path} status={status} />
            ))}
          </tbody>
        </table>
      ) : (
        <EmptyState icon={Puzzle} title="No plugins yet">
          Put a plugin's folder in plugins/ to see it here.
        </EmptyState>
      )}
    </div>
  );
}
