import { type ReactElement, useEffect, useState } from "react";
import { ControlHost } from "../../backends/dom/control-host";
import { EditorPlugin } from "../../editor/api";
import { currentEditor } from "../../editor/current-editor";
import type { Control } from "../../scene";
import { useListeners } from "../../shell/shared/use-changes";
import { Button, Dialog, showDialog, type Tab, Tabs } from "../../ui";
import { AutoloadPage } from "./autoload-page";
import { GeneralPage } from "./general-page";
import { InputMapPage } from "./input-map-page";
import { PluginsPage } from "./plugins-page";
import "./project-settings.css";

const PAGES = [
  { id: "general", label: "General" },
  { id: "input", label: "Input Map" },
  { id: "autoload", label: "Autoload" },
  { id: "plugins", label: "Plugins" },
];

let lastPage = "general";

function ProjectSettingsDialog({ close }: { close(): void }): ReactElement {
  const { containers } = currentEditor().points;
  useListeners(containers.changed);
  // A link to a file opens it on the Script screen, which the dialog would cover.
  useEffect(() => currentEditor().documents.showRequests.add(close), [close]);
  const [wanted, setWanted] = useState(lastPage);
  // A page's id comes from its name, so that it is in front again when its plugin has reloaded.
  const pagesIn = (container: number) =>
    containers.items
      .filter(({ id }) => id === container)
      .map(({ control }) => ({ label: control.name || control.getClass(), control }))
      .map((page, at, all) => ({
        ...page,
        id: `${container}/${page.label}/${all.slice(0, at).filter(({ label }) => label === page.label).length}`,
      }));
  const pages: (Tab & { control?: Control })[] = [
    ...pagesIn(EditorPlugin.CONTAINER_PROJECT_SETTING_TAB_LEFT),
    ...PAGES,
    ...pagesIn(EditorPlugin.CONTAINER_PROJECT_SETTING_TAB_RIGHT),
  ];
  const { id: page, control } =
    pages.find(({ id }) => id === wanted) ?? pages.find(({ id }) => id === "general")!;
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
        tabs={pages}
        value={page}
        onChange={(id) => setWanted((lastPage = id))}
      >
        {page === "general" && <GeneralPage />}
        {page === "input" && <InputMapPage />}
        {page === "autoload" && <AutoloadPage />}
        {page === "plugins" && <PluginsPage />}
        {control && <ControlHost control={control} className="pz-settings-plugin-page" />}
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
