import { Resource } from "../../core/resource";
import type { Editor } from "../../editor/editor";
import { SIDECARS } from "../../editor/move-files";
import type { EditedScene } from "../../editor/scenes/edited-scene";
import { isWithin } from "../../project/paths";
import { dependenciesOf } from "../../project/references";
import { outermost, refuse, whyFixed } from "./file-rules";

/** What deleting some files would take with it, or break. */
export interface Losses {
  /** Each file or unsaved scene that stays, with the deleted files that it uses. */
  readonly users: ReadonlyMap<string, readonly string[]>;
  /** The tabs that would close with edits that are not saved. */
  readonly unsaved: readonly EditedScene[];
}

const within = (paths: readonly string[]) => (path: string) => paths.some((it) => isWithin(path, it));

export function lossesOf({ project: { files }, scenes }: Editor, paths: readonly string[]): Losses {
  const goes = within(paths);
  const users = new Map<string, string[]>();
  const note = (user: string, used: string[]): void => {
    const lost = new Set([...(users.get(user) ?? []), ...used.filter(goes)]);
    if (lost.size) users.set(user, [...lost]);
  };
  for (const { path, editorWide } of files.entries)
    if (!goes(path) && !editorWide && !files.isIgnored(path)) note(path, dependenciesOf(files, path));
  const unsaved = scenes.all.filter((scene) => scene.isUnsaved && scene.root);
  for (const scene of unsaved.filter(({ path }) => !goes(path)))
    note(scene.path || scene.title, dependenciesOf(files, scene.file.path, scene.toText()));
  return { users, unsaved: unsaved.filter(({ path }) => goes(path)) };
}

/** Deletes files and folders with their sidecars. Their tabs close, and plugins among them are switched off. */
export function deleteFiles(editor: Editor, paths: readonly string[]): Promise<void> {
  const { project, scenes, plugins, inspection } = editor;
  const { files } = project;
  const goes = within(paths);
  return editor.track(async () => {
    for (const path of paths) refuse(whyFixed(files, path));
    for (const { manifest, isListed } of plugins.all)
      if (isListed && goes(manifest.path)) await plugins.setEnabled(manifest.path, false);
    const going = editor.fileSelection.contentsOf(paths);
    await files.together(async () => {
      for (const path of outermost(paths)) {
        await files.remove(path);
        project.resources.dropEdits((other) => isWithin(other, path));
        for (const ending of SIDECARS) if (files.has(path + ending)) await files.remove(path + ending);
        for (const scene of scenes.all) if (isWithin(scene.path, path)) scenes.close(scene);
      }
    });
    editor.fileSelection.tellRemoved(going);
    if (inspection.objects.some((object) => object instanceof Resource && goes(object.resourcePath)))
      inspection.show(editor.selection.getSelectedNodes());
  });
}
