import { type ReactElement, useMemo, useState } from "react";
import { currentEditor } from "../../editor/current-editor";
import { extensionOf, fileNameOf, folderOf, joinPath, ROOT, stemOf } from "../../project/paths";
import {
  confirm,
  FormDialog,
  FormRow,
  Icon,
  type PickerItem,
  showDialog,
  TextField,
  type TreeRow,
  TreeView,
} from "../../ui";
import { whyBadFileName } from "./file-names";
import { projectTree } from "./pickers";
import "./save-dialog.css";

/** Asks where to save a file, which keeps the extension of `suggested`. It asks again before replacing one. */
export function pickSavePath(title: string, suggested: string): Promise<string | undefined> {
  return showDialog<string>((close) => <SaveDialog title={title} suggested={suggested} close={close} />);
}

function flatten(item: PickerItem<string>, depth: number): TreeRow<PickerItem<string>>[] {
  return [
    { key: item.key, label: item.label, item, depth },
    ...(item.children ?? []).flatMap((child) => flatten(child, depth + 1)),
  ];
}

function SaveDialog({
  title,
  suggested,
  close,
}: {
  title: string;
  suggested: string;
  close(path?: string): void;
}): ReactElement {
  const { files } = currentEditor().project;
  const extension = extensionOf(suggested);
  const [folder, setFolder] = useState(files.has(folderOf(suggested)) ? folderOf(suggested) : ROOT);
  const [name, setName] = useState(fileNameOf(suggested));
  const rows = useMemo(
    () =>
      flatten(
        projectTree((path) => extensionOf(path) === extension, true),
        0,
      ),
    [extension],
  );
  const path = joinPath(folder, extensionOf(`/${name}`) === extension ? name : `${name}.${extension}`);
  const error = name.split("/").map(whyBadFileName).find(Boolean);

  const submit = async (): Promise<void> => {
    if (error) return;
    const choices = [{ id: "replace", label: "Replace", variant: "danger" as const }];
    if (
      !files.has(path) ||
      (await confirm({ title: "Replace the file?", message: `${path} already exists.`, choices }))
    )
      close(path);
  };
  const select = ([key]: readonly string[]): void => {
    const isFile = files.entry(key)?.kind === "file";
    if (key) setFolder(isFile ? folderOf(key) : key);
    if (isFile) setName(fileNameOf(key));
  };
  return (
    <FormDialog
      title={title}
      size="tall"
      onClose={() => close()}
      onSubmit={submit}
      confirmLabel="Save"
      canSubmit={!error}
    >
      <div className="pz-save-dialog">
        <FormRow label="File name" hint={error ? undefined : path} error={error} stacked>
          <TextField
            value={name}
            onChange={setName}
            autoFocus
            onFocus={({ currentTarget }) => currentTarget.setSelectionRange(0, stemOf(name).length)}
          />
        </FormRow>
        <TreeView
          label="Folders"
          framed
          rows={rows}
          selectedKeys={new Set([folder])}
          onSelectionChange={(keys) => select([...keys])}
          renderIcon={({ item }) => item.icon && <Icon icon={item.icon} />}
        />
      </div>
    </FormDialog>
  );
}
