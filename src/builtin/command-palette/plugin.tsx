import { EditorPlugin } from "../../editor/api";
import { currentEditor } from "../../editor/current-editor";
import { attempt } from "../../shell/shared/attempt";
import { showDialog } from "../../ui";
import { PaletteDialog } from "./palette-dialog";
import { noteUse, PALETTE_COMMAND, type PaletteEntry } from "./palette-entries";

/** Finds any command, dock or screen by typing a part of its name. */
export class CommandPalettePlugin extends EditorPlugin {
  _enterTree(): void {
    this.addCommand({
      id: PALETTE_COMMAND,
      label: "Command Palette…",
      // Firefox keeps the first for a private window.
      shortcuts: ["Ctrl+Shift+P", "Ctrl+Alt+P"],
      menu: { name: "Editor", order: 10 },
      run: () => void attempt(pickAndRun),
    });
  }
}

async function pickAndRun(): Promise<void> {
  const entry = await showDialog<PaletteEntry>((close) => <PaletteDialog close={close} />);
  if (!entry) return;
  noteUse(currentEditor(), entry);
  await entry.run();
}
