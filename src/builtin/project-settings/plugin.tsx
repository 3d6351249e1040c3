import { type ReactElement, useState } from "react";
import { EditorPlugin } from "../../editor/api";
import { Button, Dialog, showDialog, Tabs } from "../../ui";
import { GeneralPage } from "./general-page";
import { PluginsPage } from "./plugins-page";
import "./project-settings.css";

const PAGES = [
  { id: "general", label: "General" },
  { id: "plugins", label: "Plugins" },
];

let lastPage = "general";

function ProjectSettingsDialog({ close }: { close(): void }): ReactElement {
  const [page, setPage] = useState(lastPage);
  return (
    <Dialog
      title="Project Settings"
      size="large"
      onClose={close}
      footer={<Button onClick={close}>Close</Button>}
    >
      <Tabs
        label="Settings pages"
        className="pz-settings-tabs"
        tabs={PAGES}
        value={page}
        onChange={(id) => setPage((lastPage = id))}
      >
        {page === "general" ? <GeneralPage /> : <PluginsPage />}
      </Tabs>
    </Dialog>
  );
}

/** Project › Project Settings. Each change is written to project.godot at once. */
export class ProjectSettingsPlugin extends EditorPlugin {
  _enterTree(): void {
    this.addCommand({
      id: "project.settings",
      label: "Project Settings…",
      shortcuts: ["Ctrl+,"],
      menu: { name: "Project", order: 0 },
      run: () => void showDialog((close) => <ProjectSettingsDialog close={() => close()} />),
    });
  }
}
