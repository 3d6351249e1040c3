import "../scene/common";
import { imageFiles } from "../scene/resources/image";
import { announceSettings } from "./api/project-settings";
import { readFile, writeFile } from "./api/script-files";
import { setCurrentProject } from "./current-project";
import { FileIndex } from "./file-index";
import type { FileStore } from "./file-store";
import { ResourceLoader } from "./resource-loader";
import { Settings } from "./settings";

/** An open project: its files, its settings and what has been loaded from it. */
export interface Project {
  readonly files: FileIndex;
  readonly settings: Settings;
  readonly resources: ResourceLoader;
}

/** Indexes a project's files, and makes it the current one. */
export async function openProject(store: FileStore): Promise<Project> {
  const files = new FileIndex(store);
  await files.open();
  const project = { files, settings: new Settings(files), resources: new ResourceLoader(files) };
  setCurrentProject(project);
  announceSettings(project.settings);
  Object.assign(imageFiles, { read: readFile, write: writeFile });
  return project;
}
