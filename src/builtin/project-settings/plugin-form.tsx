import { type ReactElement, useState } from "react";
import { EditorInterface } from "../../editor/api";
import { currentEditor } from "../../editor/current-editor";
import type { Manifest } from "../../editor/plugins/manifest";
import {
  checkNewPlugin,
  createPlugin,
  folderFor,
  NEW_PLUGINS_FOLDER,
  type NewPlugin,
} from "../../editor/plugins/starters/new-plugin";
import {
  checkEdits,
  detailsOf,
  editedDetails,
  type Faults,
  type PluginDetails,
  saveEdits,
} from "../../editor/plugins/starters/plugin-details";
import { STARTERS, type StarterId } from "../../editor/plugins/starters/starters";
import { attempt } from "../../shell/shared/attempt";
import { useListeners } from "../../shell/shared/use-changes";
import { Banner, Checkbox, FormDialog, FormRow, Select, TextArea, TextField } from "../../ui";

const BLANK: NewPlugin = {
  name: "",
  folder: "",
  description: "",
  author: "",
  version: "1.0.0",
  script: "plugin.ts",
  starter: "empty",
};
const STARTER_OPTIONS = Object.entries(STARTERS).map(([id, { label }]) => ({
  value: id as StarterId,
  label,
}));

interface DetailRowsProps {
  details: PluginDetails;
  faults: Faults<PluginDetails>;
  edit(change: Partial<PluginDetails>): void;
  /** Goes below the name. */
  children?: ReactElement;
}

function DetailRows({ details, faults, edit, children }: DetailRowsProps): ReactElement {
  const row = (label: string, key: keyof PluginDetails): ReactElement => (
    <FormRow label={label} error={faults[key]}>
      <TextField value={details[key]} onChange={(text) => edit({ [key]: text })} />
    </FormRow>
  );
  return (
    <>
      {row("Name", "name")}
      {children}
      <FormRow label="Description">
        <TextArea rows={3} value={details.description} onChange={(description) => edit({ description })} />
      </FormRow>
      {row("Author", "author")}
      {row("Version", "version")}
      {row("Script Name", "script")}
    </>
  );
}

/** Asks what a new plugin is to be, and makes it. Closes with its folder. */
export function NewPluginDialog({ close }: { close(folder?: string): void }): ReactElement {
  const editor = currentEditor();
  useListeners(editor.project.files.changed);
  const [typed, setTyped] = useState(BLANK);
  const [activate, setActivate] = useState(true);
  const [isTouched, setTouched] = useState(false);
  const [isBusy, setBusy] = useState(false);
  const plugin = { ...typed, name: typed.name.trim(), folder: typed.folder || folderFor(typed.name) };
  // While the plugin is being written, its own folder would count as being in the way.
  const faults = isBusy ? {} : checkNewPlugin(editor.project.files, plugin);
  const isValid = !Object.keys(faults).length;
  const shown = isTouched ? faults : {};
  const edit = (change: Partial<NewPlugin>): void => {
    setTyped({ ...typed, ...change });
    setTouched(true);
  };
  const create = async (): Promise<void> => {
    setTouched(true);
    if (!isValid || isBusy) return;
    setBusy(true);
    const folder = await attempt(() => createPlugin(editor, plugin, activate));
    if (!folder) return setBusy(false);
    EditorInterface.selectFile(`${folder}/${plugin.script}`);
    close(folder);
  };
  return (
    <FormDialog
      title="Create New Plugin"
      size="medium"
      className="pz-plugin-form"
      onClose={() => close()}
      onSubmit={create}
      confirmLabel={isBusy ? "Creating…" : "Create"}
      canSubmit={isValid && !isBusy}
    >
      <DetailRows details={typed} faults={shown} edit={edit}>
        <FormRow
          label="Folder"
          hint={`${NEW_PLUGINS_FOLDER}/${plugin.folder}`}
          error={plugin.name || plugin.folder ? shown.folder : undefined}
        >
          <TextField
            value={typed.folder}
            placeholder={plugin.folder}
            onChange={(folder) => edit({ folder })}
          />
        </FormRow>
      </DetailRows>
      <FormRow label="Starter" hint={STARTERS[plugin.starter].summary}>
        <Select value={plugin.starter} options={STARTER_OPTIONS} onChange={(starter) => edit({ starter })} />
      </FormRow>
      <FormRow label="Activate Now">
        <Checkbox checked={activate} onChange={setActivate} />
      </FormRow>
    </FormDialog>
  );
}

/** Edits the details in a plugin.cfg. */
export function EditPluginDialog({ manifest, close }: { manifest: Manifest; close(): void }): ReactElement {
  const { files } = currentEditor().project;
  const [details, setDetails] = useState(() => detailsOf(manifest));
  const edits = editedDetails(manifest, details);
  const faults = checkEdits(files, manifest, edits);
  const isValid = !Object.keys(faults).length;
  const save = async (): Promise<void> => {
    if (isValid) await attempt(() => saveEdits(files, manifest, edits).then(close));
  };
  return (
    <FormDialog
      title="Edit Plugin"
      size="medium"
      className="pz-plugin-form"
      onClose={close}
      onSubmit={save}
      confirmLabel="Save"
      canSubmit={isValid}
    >
      {manifest.isEditorWide && (
        <Banner kind="warning">This plugin is editor-wide: every project shares it.</Banner>
      )}
      <DetailRows
        details={details}
        faults={faults}
        edit={(change) => setDetails({ ...details, ...change })}
      />
    </FormDialog>
  );
}
