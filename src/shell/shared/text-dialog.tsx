import { type KeyboardEvent, type ReactElement, useState } from "react";
import { currentEditor } from "../../editor/current-editor";
import { Banner, Button, confirm, Dialog, showDialog } from "../../ui";
import { attempt } from "./attempt";
import { NumberedText, type TextPlace } from "./numbered-text";
import { readText, toEditable, toStored, writeIfUnchanged } from "./text-file";

/** Shows a text file for editing, with the caret at `place`. Throws if it is not text. */
export async function editTextFile(path: string, place?: TextPlace): Promise<void> {
  const stored = await readText(currentEditor().project.files, path);
  if (stored === null) throw new Error(`${path} no longer exists.`);
  await showDialog<void>((close) => <TextDialog path={path} initial={stored} place={place} close={close} />);
}

function TextDialog({
  path,
  initial,
  place,
  close,
}: {
  path: string;
  initial: string;
  place?: TextPlace;
  close(): void;
}): ReactElement {
  const editor = currentEditor();
  const { files } = editor.project;
  const [stored, setStored] = useState(initial);
  const [text, setText] = useState(() => toEditable(initial));
  const [isSaving, setSaving] = useState(false);
  const isEdited = text !== toEditable(stored);

  /** Gives whether the file now holds the edits. */
  async function write(): Promise<boolean> {
    const next = toStored(text, stored);
    if (!(await editor.track(() => writeIfUnchanged(files, path, stored, next)))) {
      const answer = await confirm({
        title: "The file changed on disk",
        message: `Something else has changed or removed ${path} since it was opened here.`,
        choices: [
          { id: "overwrite", label: "Overwrite It", variant: "danger" },
          ...(files.has(path) ? [{ id: "reload", label: "Discard My Edits" }] : []),
          { id: "cancel", label: "Cancel", variant: "primary" },
        ],
      });
      if (answer === "reload") {
        const current = (await readText(files, path)) ?? "";
        setStored(current);
        setText(toEditable(current));
      }
      if (answer !== "overwrite") return false;
      await files.write(path, next);
    }
    setStored(next);
    return true;
  }

  async function save(): Promise<boolean | undefined> {
    if (!isEdited || isSaving) return !isEdited;
    setSaving(true);
    return attempt(write).finally(() => setSaving(false));
  }

  async function leave(): Promise<void> {
    if (!isEdited) return close();
    const answer = await confirm({
      title: "Save your edits?",
      message: `${path} has edits that are not saved.`,
      choices: [
        { id: "discard", label: "Don't Save" },
        { id: "save", label: "Save", variant: "primary" },
      ],
    });
    if (answer === "discard" || (answer === "save" && (await save()))) close();
  }

  function saveByKey(event: KeyboardEvent): void {
    if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "s") return;
    event.preventDefault();
    event.stopPropagation();
    void save();
  }

  return (
    <Dialog
      title={isEdited ? `${path} (*)` : path}
      size="large"
      onClose={leave}
      footer={
        <>
          <Button onClick={leave}>Close</Button>
          <Button variant="primary" disabled={!isEdited} onClick={async () => (await save()) && close()}>
            Save
          </Button>
        </>
      }
    >
      <div className="pz-text-file">
        {files.entry(path)?.editorWide && (
          <Banner kind="warning">This file is part of an editor-wide plugin: every project shares it.</Banner>
        )}
        {/\.(gd|cs)$/.test(path) && <Banner>Pozzo keeps this script, but does not run its language.</Banner>}
        <NumberedText place={place} value={text} onChange={setText} onKeyDown={saveByKey} />
      </div>
    </Dialog>
  );
}
