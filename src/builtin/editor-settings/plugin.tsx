import { EditorPlugin } from "../../editor/api";
import { currentEditor } from "../../editor/current-editor";
import { THEME } from "../../editor/settings/built-in-settings";
import { showDialog } from "../../ui";
import { openSettingsFolder } from "../../shell/shared/settings-folder";
import { SettingsDialog } from "./settings-dialog";

/** Editor › Editor Settings, the theme that is chosen there, and the folder that they are kept in. */
export class EditorSettingsPlugin extends EditorPlugin {
  _enterTree(): void {
    const { settings } = currentEditor();
    const applyTheme = (): void => {
      document.documentElement.dataset.theme = String(settings.get(THEME)).toLowerCase();
    };
    applyTheme();
    this.onExit(settings.changed.add(applyTheme));

    // The settings folder is not watched. Another editor can only have been used while this one was not.
    const refresh = (): void => void settings.refresh();
    addEventListener("focus", refresh);
    this.onExit(() => removeEventListener("focus", refresh));

    this.addCommand({
      id: "editor.settings",
      label: "Editor Settings…",
      menu: { name: "Editor", order: 0 },
      run: () => void showDialog((close) => <SettingsDialog close={() => close()} />),
    });
    this.addCommand({
      id: "editor.openSettingsFolder",
      label: "Open Settings Folder",
      menu: { name: "Editor", order: 5 },
      isEnabled: () => !!currentEditor().host.openSettingsFolder,
      run: openSettingsFolder,
    });
  }
}
