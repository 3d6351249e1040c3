import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

function folderAbove(start: string, holds: (folder: string) => boolean): string {
  let folder = start;
  while (!holds(folder) && folder !== path.dirname(folder)) folder = path.dirname(folder);
  return folder;
}

const here = path.dirname(fileURLToPath(import.meta.url));

/** The folder of the built page, which also holds the sample projects. */
export const PAGE_DIR = path.join(
  folderAbove(here, (folder) => path.basename(folder) === "cli"),
  "../editor",
);

/** The plugins that come with Pozzo. */
export const BUNDLED_PLUGINS_DIR = path.join(
  folderAbove(here, (folder) => fs.existsSync(path.join(folder, "package.json"))),
  "plugins",
);
