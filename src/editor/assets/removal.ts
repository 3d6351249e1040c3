import { isWithin, ROOT } from "../../project/paths";
import type { Project } from "../../project/project";
import { dependenciesOf } from "../../project/references";
import { SETTINGS_PATH } from "../../project/settings";
import { TYPE_PACKED_STRING_ARRAY } from "../../variant/variant-type";
import { dependentsOf } from "../plugins/dependencies";
import { ENABLED_SETTING, findPlugins, type Manifest } from "../plugins/manifest";
import { isAsInstalled } from "./install-plan";
import { placeToKeep, swapFolders } from "./swap-folders";

/** What removing a plugin touches. */
export interface Removal {
  readonly manifest: Manifest;
  /** The scenes, resources and scripts outside it that name one of its files. */
  readonly users: readonly string[];
  /** The plugins that need it, which are switched off. */
  readonly dependents: readonly Manifest[];
  /** The settings that go with it. */
  readonly settings: readonly string[];
  /** Set if the editor's own plugin of that name takes its place, so that nothing else changes. */
  readonly isReplaced: boolean;
  /** Where its folder is kept, if that holds anything of the user's. */
  readonly keptAt?: string;
}

/** Finds what uses a plugin. Throws if it is not the project's to remove. */
export async function planRemoval(project: Project, manifest: Manifest): Promise<Removal> {
  const { files } = project;
  const { folder, id } = manifest;
  if (manifest.isEditorWide)
    throw new Error(
      `${manifest.name} comes with the editor, and is not in the project. Switch it off instead.`,
    );
  const keptAt = (await isAsInstalled(files, folder)) ? undefined : placeToKeep(files.store, folder);
  if (folder === `res://addons/${id}` && files.entry(folder)?.hidesEditorWide)
    return { manifest, users: [], dependents: [], settings: [], isReplaced: true, keptAt };
  const all = findPlugins(files);
  const users = files.entries
    .map(({ path }) => path)
    .filter((path) => path !== SETTINGS_PATH && !isWithin(path, folder))
    .filter((path) => dependenciesOf(files, path).some((used) => isWithin(used, folder)));
  const current = all.find(({ path }) => path === manifest.path);
  return {
    manifest,
    users: users.sort(),
    dependents: current ? dependentsOf(current, all) : [],
    settings: settingsOf(project, manifest),
    isReplaced: false,
    keptAt,
  };
}

/** Takes a plugin's folder out of the project, and its entries out of project.godot. */
export async function applyRemoval({ files, settings }: Project, removal: Removal): Promise<void> {
  const { manifest, dependents, isReplaced, keptAt } = removal;
  if (settings.error) throw settings.error;
  await swapFolders(files, [{ folder: manifest.folder, keptAt }]);
  if (isReplaced) return;
  for (const name of removal.settings) await settings.set(name, null);
  const listed = settings.get(ENABLED_SETTING);
  if (!Array.isArray(listed)) return;
  const left = listed.filter(
    (path) => !isWithin(String(path), manifest.folder) && !dependents.some((it) => it.path === path),
  );
  await settings.set(ENABLED_SETTING, left.length ? left : null, { type: TYPE_PACKED_STRING_ARRAY });
}

/** Those that name one of its files, as an autoload does, and those under `addons/<folder>/`. */
function settingsOf({ files, settings }: Project, { folder, id }: Manifest): string[] {
  return settings.names.filter((name) => {
    const value = settings.get(name);
    const path = typeof value === "string" ? value.replace(/^\*/, "") : "";
    const isPath = path.startsWith(ROOT) || path.startsWith("uid://");
    return name.startsWith(`addons/${id}/`) || (isPath && isWithin(files.resolve(path), folder));
  });
}
