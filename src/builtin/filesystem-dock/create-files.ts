import { derive } from "../../core/changes";
import type { Node } from "../../core/node";
import type { Resource } from "../../core/resource";
import type { CatalogueEntry } from "../../editor/class-catalogue";
import type { Editor } from "../../editor/editor";
import { fileNameOf, folderOf, stemOf } from "../../project/paths";
import { whyBadName } from "../../shell/shared/file-names";
import { refuse } from "./file-rules";

/** The name is checked again, since the disk may have changed while a dialog was open. */
function create(editor: Editor, path: string, write: () => Promise<unknown>): Promise<void> {
  return editor.track(async () => {
    refuse(whyBadName(editor.project.files, folderOf(path), fileNameOf(path)));
    await write();
  });
}

/** `main_menu` and `main menu` give `MainMenu`. */
function pascalCaseOf(path: string): string {
  const words = stemOf(path).match(/[\p{L}\p{Nd}]+/gu) ?? [];
  return words.map((word) => word.replace(/^./u, (first) => first.toUpperCase())).join("");
}

export function createFolder(editor: Editor, path: string): Promise<void> {
  return create(editor, path, () => editor.project.files.makeFolder(path));
}

export function createTextFile(editor: Editor, path: string, text = ""): Promise<void> {
  return create(editor, path, () => editor.project.files.write(path, text));
}

/** Saves a scene whose one node is named after the file, and opens it. */
export function createScene(editor: Editor, path: string, rootType: CatalogueEntry): Promise<void> {
  return create(editor, path, async () => {
    const root = rootType.create!() as Node;
    derive(() => (root.name = pascalCaseOf(path) || rootType.name));
    const scene = editor.scenes.create(root);
    try {
      await editor.scenes.save(scene, path);
    } finally {
      if (!scene.path) editor.scenes.close(scene);
    }
  });
}

/** Saves a resource with its default values, and shows it in the inspector. */
export function createResource(editor: Editor, path: string, type: CatalogueEntry): Promise<void> {
  return create(editor, path, async () => {
    const resource = type.create!() as Resource;
    await editor.project.resources.save(resource, path);
    editor.inspection.show([resource]);
  });
}
