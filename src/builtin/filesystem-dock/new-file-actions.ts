import { snakeCase } from "../../core/names";
import type { Editor } from "../../editor/editor";
import { pickClass } from "../../shell/shared/create-dialog";
import { askForScript } from "../../shell/shared/create-script/create-script-dialog";
import { createFolder, createResource, createScene, createTextFile } from "./create-files";
import { askForNewFile } from "./new-file-dialog";

/** Asks what it needs, makes something in a folder, and gives its path. Undefined if it was called off. */
export type NewFileAction = (editor: Editor, folder: string) => Promise<string | undefined>;

const NODES = ["Node3D", "Node2D", "Control", "Node"];

export const newFolder: NewFileAction = async (editor, folder) => {
  const file = await askForNewFile({ title: "New Folder", folder, name: "new_folder" });
  if (file) await createFolder(editor, file.path);
  return file?.path;
};

export const newScene: NewFileAction = async (editor, folder) => {
  const file = await askForNewFile({
    title: "New Scene",
    folder,
    name: "new_scene.tscn",
    extensions: ["tscn"],
    type: { label: "Root Type", base: "Node", usual: NODES },
  });
  if (file) await createScene(editor, file.path, file.type!);
  return file?.path;
};

export const newScript: NewFileAction = async (editor, folder) => {
  const script = await askForScript({ folder });
  if (script) await editor.documents.show(script.path);
  return script?.path;
};

export const newResource: NewFileAction = async (editor, folder) => {
  const type = await pickClass({ title: "Create New Resource", base: "Resource" });
  if (!type) return undefined;
  const name = `new_${snakeCase(type.name)}.tres`;
  const file = await askForNewFile({ title: `New ${type.name}`, folder, name, extensions: ["tres"] });
  if (file) await createResource(editor, file.path, type);
  return file?.path;
};

export const newTextFile: NewFileAction = async (editor, folder) => {
  const file = await askForNewFile({ title: "New Text File", folder, name: "new_file.txt" });
  if (file) await createTextFile(editor, file.path);
  return file?.path;
};
