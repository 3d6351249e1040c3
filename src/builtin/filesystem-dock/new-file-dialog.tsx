import { Ellipsis } from "lucide-react";
import { type ReactElement, useState } from "react";
import { type CatalogueEntry, classesExtending } from "../../editor/class-catalogue";
import { currentEditor } from "../../editor/current-editor";
import { extensionOf, joinPath, stemOf } from "../../project/paths";
import { pickClass } from "../../shell/shared/create-dialog";
import { freeName, whyBadFileName, whyBadName } from "../../shell/shared/file-names";
import { ClassIcon, FormDialog, FormRow, IconButton, Select, showDialog, TextField } from "../../ui";

export interface NewFileOptions {
  readonly title: string;
  readonly folder: string;
  /** The name that is offered. */
  readonly name: string;
  /** The extensions that the name may have. The first is added to a name that has none of them. */
  readonly extensions?: readonly string[];
  readonly confirmLabel?: string;
  /** Asks for a class too: one of `usual`, or any that extends `base`. */
  readonly type?: { readonly label: string; readonly base: string; readonly usual: readonly string[] };
}

interface NewFile {
  readonly path: string;
  readonly type: CatalogueEntry | undefined;
}

/** Asks for the name of something new. The path that it gives is free. */
export function askForNewFile(options: NewFileOptions): Promise<NewFile | undefined> {
  return showDialog<NewFile>((close) => <NewFileDialog {...options} close={close} />);
}

function NewFileDialog(props: NewFileOptions & { close(file?: NewFile): void }): ReactElement {
  const { title, folder, extensions, confirmLabel = "Create", type: wanted, close } = props;
  const editor = currentEditor();
  const { files } = editor.project;
  const [typed, setTyped] = useState(() => freeName(files, joinPath(folder, props.name)));
  const [types, setTypes] = useState(() => {
    const all = wanted ? classesExtending(editor, wanted.base) : [];
    return wanted?.usual.flatMap((usual) => all.filter(({ name }) => name === usual)) ?? [];
  });
  const [typeName, setTypeName] = useState(types.at(0)?.name);
  const name =
    !extensions || extensions.includes(extensionOf(`/${typed}`)) ? typed : `${typed}.${extensions[0]}`;
  const error = whyBadFileName(typed) ?? whyBadName(files, folder, name);
  const path = joinPath(folder, name);

  const submit = (): void => {
    if (!error) close({ path, type: types.find((type) => type.name === typeName) });
  };
  const pickOther = async ({ label, base }: { label: string; base: string }): Promise<void> => {
    const picked = await pickClass({ title: label, base, confirmLabel: "Select" });
    if (!picked) return;
    if (!types.some((type) => type.name === picked.name)) setTypes([...types, picked]);
    setTypeName(picked.name);
  };
  return (
    <FormDialog
      title={title}
      onClose={() => close()}
      onSubmit={submit}
      confirmLabel={confirmLabel}
      canSubmit={!error}
    >
      <div className="pz-files-form">
        <FormRow stacked label="Name" hint={path} error={error}>
          <TextField
            value={typed}
            onChange={setTyped}
            onFocus={({ currentTarget }) => currentTarget.setSelectionRange(0, stemOf(typed).length)}
          />
        </FormRow>
        {wanted && (
          <FormRow stacked label={wanted.label}>
            <div className="pz-files-type">
              <Select
                value={typeName}
                onChange={setTypeName}
                options={types.map(({ name, ancestry }) => ({
                  value: name,
                  label: name,
                  icon: <ClassIcon ancestry={ancestry} />,
                }))}
              />
              <IconButton icon={Ellipsis} label="Choose Another Class" onClick={() => pickOther(wanted)} />
            </div>
          </FormRow>
        )}
      </div>
    </FormDialog>
  );
}
