import { currentEditor } from "../../editor/current-editor";
import { alert, TextField, toast } from "../../ui";

/** Shows the user's settings folder in the file manager, or else tells its path. */
export async function openSettingsFolder(): Promise<void> {
  const editor = currentEditor();
  const { path, isOpened } = await editor.track(() => editor.host.openSettingsFolder!());
  if (isOpened) return toast(`Opening ${path} in your file manager.`);
  const message = (
    <div style={{ display: "grid", gap: 8 }}>
      Pozzo cannot open a file manager from here. Your settings and your script_templates folder are in:
      <TextField
        label="Path"
        value={path}
        readOnly
        monospace
        onFocus={({ currentTarget }) => currentTarget.select()}
      />
    </div>
  );
  void alert({ title: "Settings Folder", message });
}
