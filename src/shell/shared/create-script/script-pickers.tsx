import type { Editor } from "../../../editor/editor";
import { baseNames, findBase } from "../../../editor/templates/base-classes";
import { fileNameOf, folderOf, isScriptPath, joinPath } from "../../../project/paths";
import { ClassIcon, type PickerItem, pickFromTree } from "../../../ui";
import { pickFile, projectTree } from "../pickers";
import { checkBase, isAttachable, type ScriptUse } from "./script-plan";

/** Asks for a class to extend, among those that fit. Abstract classes and the editor's own are offered too. */
export function pickBaseClass(editor: Editor, use: ScriptUse, current: string): Promise<string | undefined> {
  const names = baseNames(editor)
    .filter((name) => checkBase(editor, name, use).base)
    .sort((a, b) => a.localeCompare(b, "en"));
  const classes = names.map((name) => {
    const { ancestry } = findBase(editor, name)!;
    const parent = ancestry.slice(ancestry.indexOf(name) + 1).find((it) => names.includes(it));
    return { name, ancestry, parent };
  });
  const below = (above: string | undefined): PickerItem<string>[] =>
    classes
      .filter(({ parent }) => parent === above)
      .map(({ name, ancestry }) => ({
        key: name,
        item: name,
        label: name,
        icon: <ClassIcon ancestry={ancestry} />,
        children: below(name),
      }));
  return pickFromTree({
    title: "Choose the Base Class",
    items: below(undefined),
    selectedKey: current,
    confirmLabel: "Select",
  });
}

/** Asks for a script to extend. */
export function pickBaseScript({ project }: Editor, current: string): Promise<string | undefined> {
  return pickFile(
    "Choose the Base Script",
    (it) => isScriptPath(it) && !project.files.isTemplate(it),
    current,
  );
}

/** Asks for another folder for `path`, or for a script that exists if that will do. Gives the whole path. */
export async function pickScriptPath(
  { project: { files } }: Editor,
  { canLoad }: ScriptUse,
  path: string,
): Promise<string | undefined> {
  const picked = await pickFromTree({
    title: canLoad ? "Choose a Folder or a Script" : "Choose a Folder",
    items: [projectTree((it) => !!canLoad && isAttachable(it) && !files.isTemplate(it), true)],
    canPick: (it) => !files.isTemplate(it),
    selectedKey: files.has(path) ? path : folderOf(path),
    confirmLabel: "Select",
  });
  return picked && (files.entry(picked)?.kind === "file" ? picked : joinPath(picked, fileNameOf(path)));
}
