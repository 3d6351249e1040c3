import type { FileMap } from "../../../project/archive/unpacking";
import { type FileEntry, isTextPath, textFields } from "../../../project/file-store";
import { fileNameOf, folderOf } from "../../../project/paths";
import { ADDONS, PLUGINS } from "../store-path";

/** One of the build's plugins, by store path. */
export interface BundledPlugin {
  readonly folder: string;
  readonly entries: Map<string, FileEntry>;
  readonly files: Map<string, Uint8Array>;
}

/** The plugins that came with the build. Each shows as `res://addons/<folder>`, until the project has its own. */
export class BundledPlugins {
  readonly #byName = new Map<string, BundledPlugin>();
  readonly #projectHas: (path: string) => boolean;

  /** `files` are by their path below the editor's plugin folder. */
  constructor(files: FileMap, projectHas: (path: string) => boolean) {
    this.#projectHas = projectHas;
    for (const [name, bytes] of files) if (name.includes("/")) this.#add(name, bytes);
  }

  /** Those that the project does not hide. */
  get shown(): BundledPlugin[] {
    return [...this.#byName.keys()].flatMap((name) => this.at(`${ADDONS}/${name}`) ?? []);
  }

  /** The plugin that shows at a path, or above it. */
  at(path: string): BundledPlugin | undefined {
    const name = path.startsWith(`${ADDONS}/`) && path.slice(ADDONS.length + 1).split("/")[0];
    if (!name || [ADDONS, PLUGINS].some((folder) => this.#projectHas(`${folder}/${name}`))) return undefined;
    return this.#byName.get(name);
  }

  /** Whether this folder of the project stands in for one of them. */
  isHiddenBy(path: string): boolean {
    return [ADDONS, PLUGINS].includes(folderOf(path)) && this.#byName.has(fileNameOf(path));
  }

  #add(name: string, bytes: Uint8Array): void {
    const [top] = name.split("/");
    const plugin = this.#byName.get(top) ?? {
      folder: `${ADDONS}/${top}`,
      entries: new Map(),
      files: new Map(),
    };
    this.#byName.set(top, plugin);
    const addFolder = (path: string): void => {
      if (path === ADDONS) return;
      addFolder(folderOf(path));
      plugin.entries.set(path, { path, kind: "folder", revision: "", editorWide: true });
    };
    const path = `${ADDONS}/${name}`;
    addFolder(folderOf(path));
    const fields = isTextPath(path) && textFields(bytes);
    plugin.entries.set(path, { path, kind: "file", revision: "bundled", editorWide: true, ...fields });
    plugin.files.set(path, bytes);
  }
}
