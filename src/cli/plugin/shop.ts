import fs from "node:fs";
import path from "node:path";
import { NpmRegistry } from "../../editor/assets/registry/npm-registry";
import { type Installed, installedIn, loadCatalogue, Sources } from "../../editor/assets/sources";
import { undoUnfinishedSwap } from "../../editor/assets/swap-folders";
import { REGISTRY } from "../../editor/settings/built-in-settings";
import { UserSettings } from "../../editor/settings/user-settings";
import { openProject, type Project } from "../../project/project";
import { projectFolder } from "../arguments";
import { DiskStore } from "../disk/disk-store";
import { BUNDLED_PLUGINS_DIR, PAGE_DIR } from "../installation";
import { userRegistry } from "../npm-config";
import { userConfigDir } from "../user-config";
import "../../project/godot3/on-demand";

/** The option that every action on a project takes. */
export const PROJECT_OPTION = { project: { type: "string" } } as const;

/** A project, and where it can get plugins. */
export interface Shop {
  readonly project: Project;
  readonly sources: Sources;
  readonly installed: readonly Installed[];
}

/** Opens a project without running any of its code. The default is the one that the current folder is in. */
export async function openShop(given = enclosingProject()): Promise<Shop> {
  const store = new DiskStore({
    projectDir: projectFolder(given),
    pluginsDir: BUNDLED_PLUGINS_DIR,
    configDir: userConfigDir(),
  });
  const project = await openProject(store);
  const { files } = project;
  if (await undoUnfinishedSwap(files))
    console.error("warning: An install that had not finished was taken back.");
  const settings = new UserSettings(store, (text) => console.error(`warning: ${text}`));
  const [catalogue, installed] = await Promise.all([
    loadCatalogue((name) => fs.promises.readFile(path.join(PAGE_DIR, name))),
    installedIn(files),
    settings.load(),
  ]);
  const registry = new NpmRegistry(userRegistry(), String(settings.get(REGISTRY)));
  return { project, installed, sources: new Sources(files, catalogue, registry) };
}

function enclosingProject(): string {
  for (let at = process.cwd(); at !== path.dirname(at); at = path.dirname(at))
    if (fs.existsSync(path.join(at, "project.godot"))) return at;
  return ".";
}

/** The installed plugin that a folder's or a package's name means. */
export function installedAs({ installed }: Shop, name: string): Installed {
  const found = installed.find(
    ({ manifest, origin }) =>
      [manifest.id, manifest.folder].includes(name) || (origin?.kind === "registry" && origin.name === name),
  );
  if (!found)
    throw new Error(`The project has no plugin "${name}". To see those it has, run: pozzo plugin list`);
  return found;
}
