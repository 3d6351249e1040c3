import { type ReactElement, useState } from "react";
import { Owner } from "../../core/owner";
import type { Editor } from "../../editor/editor";
import type { Command } from "../../editor/extension-points";
import { SharedConfigFile } from "../../editor/settings/shared-config-file";
import { Button, confirm, Dialog, FormRow, prompt, Select, showDialog, toast } from "../../ui";
import type { Arrangement, DockLayout } from "./dock-layout";

const SECTION = "layouts";
const MAX_NAME_LENGTH = 60;

/** Adds the Editor menu's items that save, load, delete and reset layouts. All of a user's projects share them. */
export async function addLayoutCommands(editor: Editor, layout: DockLayout): Promise<void> {
  const file = new SharedConfigFile(editor.project.files.store, "config://editor_layouts.cfg", (text) =>
    editor.output.add({ level: "warning", text }),
  );
  const names = (): string[] => file.keys(SECTION).sort((a, b) => a.localeCompare(b));
  const store = (name: string, text: string | null): Promise<void> => {
    file.set(SECTION, name, text);
    return editor.track(() => file.settled);
  };

  async function save(): Promise<void> {
    const typed = await prompt({
      title: "Save Layout",
      label: "Name",
      confirmLabel: "Save",
      validate: whyBadName,
    });
    const name = typed?.trim();
    if (!name) return;
    await file.refresh();
    const choices = [{ id: "replace", label: "Replace", variant: "danger" as const }];
    const message = `There is already a layout named "${name}".`;
    if (names().includes(name) && !(await confirm({ title: "Replace the layout?", message, choices })))
      return;
    await store(name, JSON.stringify(layout.arrangement));
    toast(`"${name}" is now in the Editor menu.`, "success");
  }

  function load(name: string): void {
    const before = layout.arrangement;
    try {
      layout.apply(JSON.parse(String(file.get(SECTION, name))) as Arrangement);
    } catch (cause) {
      layout.apply(before);
      throw new Error(`The layout "${name}" is damaged. Delete it, or save over it.`, { cause });
    }
  }

  async function remove(): Promise<void> {
    const name = await showDialog<string>((close) => <DeleteDialog names={names()} close={close} />);
    if (name !== undefined) await store(name, null);
  }

  let owner: Owner | undefined;
  function list(): void {
    const at = (order: number): Command["menu"] => ({ name: "Editor", order });
    const commands: Command[] = [
      { id: "layout.save", label: "Save Layout…", menu: at(200), run: save },
      {
        id: "layout.delete",
        label: "Delete Layout…",
        menu: at(210),
        isEnabled: () => names().length > 0,
        run: remove,
      },
      { id: "layout.reset", label: "Reset Layout", menu: at(220), run: () => layout.apply({}) },
      ...names().map((name) => ({
        id: `layout.load/${name}`,
        label: `Load Layout: ${name}`,
        menu: at(300),
        run: () => load(name),
      })),
    ];
    owner?.dispose();
    owner = new Owner("layouts");
    for (const command of commands) editor.points.commands.add(owner, command);
  }

  list();
  file.changed.add(list);
  addEventListener("focus", () => void file.refresh());
  await file.refresh();
}

function whyBadName(name: string): string | undefined {
  if (!name.trim()) return "Type a name.";
  return name.trim().length > MAX_NAME_LENGTH ? `Use at most ${MAX_NAME_LENGTH} characters.` : undefined;
}

function DeleteDialog({ names, close }: { names: string[]; close(name?: string): void }): ReactElement {
  const [name, setName] = useState(names[0]);
  return (
    <Dialog
      title="Delete Layout"
      onClose={() => close()}
      footer={
        <>
          <Button onClick={() => close()}>Cancel</Button>
          <Button variant="danger" onClick={() => close(name)}>
            Delete
          </Button>
        </>
      }
    >
      <FormRow stacked label="Layout" hint="The docks stay as they are now.">
        <Select value={name} options={names.map((it) => ({ value: it, label: it }))} onChange={setName} />
      </FormRow>
    </Dialog>
  );
}
