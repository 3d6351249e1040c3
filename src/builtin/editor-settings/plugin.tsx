import { EditorPlugin } from "../../editor/api";
import { currentEditor } from "../../editor/current-editor";
import { showDialog } from "../../ui";
import { applyTheme } from "../../shell/shared/apply-theme";
import { openSettingsFolder } from "../../shell/shared/settings-folder";
import { SettingsDialog, type SettingsPage } from "./settings-dialog";

/** Editor › Editor Settings, the theme that is chosen there, and the folder that they are kept in. */
export class EditorSettingsPlugin extends EditorPlugin {
  _enterTree(): void {
    const { settings } = currentEditor();
    applyTheme(settings);
    this.onExit(settings.changed.add(() => applyTheme(settings)));

    // The settings folder is not watched. Another editor can only have been used while this one was not.
    const refresh = (): void => void settings.refresh();
    addEventListener("focus", refresh);
    this.onExit(() => removeEventListener("focus", refresh));

    const open = (first: SettingsPage) => (): void =>
      void showDialog((close) => <SettingsDialog first={first} close={() => close()} />);
    this.addCommand({
      id: "editor.settings",
      label: "Editor Settings…",
      menu: { name: "Editor", order: 0 },
      run: open("general"),
    });
    this.addCommand({
      id: "help.shortcuts",
      label: "Keyboard Shortcuts…",
      menu: { name: "Help", order: 50 },
      run: open("shortcuts"),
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
