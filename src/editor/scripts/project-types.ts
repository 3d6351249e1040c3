import type { Dispose } from "../../core/listeners";
import { messageOf } from "../../format/problem";
import type { FileEntry, FileStore } from "../../project/file-store";
import { isScriptPath, ROOT } from "../../project/paths";
import { TEMPLATES_FOLDER } from "../../project/template-folder";
import type { Editor } from "../editor";
import {
  COMPILER_OPTIONS,
  importsThree,
  type PackName,
  type ReadPack,
  ROOT_TYPES,
  TYPES_FOLDER,
} from "./type-packs";

export const TSCONFIG_PATH = "res://tsconfig.json";

const WRITES_AT_ONCE = 6;

/** The text of a project's tsconfig.json. The options are in `.pozzo/`, where a newer Pozzo can bring them up to date. */
export function tsconfigText(templateFolder = ROOT + TEMPLATES_FOLDER): string {
  const moved = templateFolder === ROOT + TEMPLATES_FOLDER ? [] : [templateFolder.slice(ROOT.length)];
  const exclude = [`**/${TEMPLATES_FOLDER}`, ...moved];
  return `${JSON.stringify({ extends: "./.pozzo/tsconfig.json", include: ["**/*"], exclude }, null, 2)}\n`;
}

/** Brings the declarations and options in `.pozzo/` up to date. What is current is left alone. */
export async function writeDeclarations(
  store: FileStore,
  read: ReadPack,
  packs: readonly PackName[],
): Promise<void> {
  const holds = async (path: string, text: string): Promise<boolean> =>
    new TextDecoder().decode((await store.read(path)) ?? undefined) === text;
  const base = { compilerOptions: COMPILER_OPTIONS, files: ROOT_TYPES.map((file) => `./types/${file}`) };
  const [basePath, baseText] = ["res://.pozzo/tsconfig.json", `${JSON.stringify(base, null, 2)}\n`];
  if (!(await holds(basePath, baseText))) await store.write(basePath, baseText);
  const stamps = await read("stamps");
  for (const pack of packs) {
    const stampPath = `${ROOT}${TYPES_FOLDER}/${pack}.stamp`;
    if (await holds(stampPath, stamps[pack])) continue;
    const queue = Object.entries(await read(pack)).values();
    const drain = async (): Promise<void> => {
      for (const [file, text] of queue) await store.write(`${ROOT}${TYPES_FOLDER}/${file}`, text);
    };
    await Promise.all(Array.from({ length: WRITES_AT_ONCE }, drain));
    await store.write(stampPath, stamps[pack]);
  }
}

/** Gives the project a tsconfig.json and declarations, from when it has a TypeScript script or a tsconfig.json. */
export function keepProjectTypes(editor: Editor, read: ReadPack): Dispose {
  const { files, settings } = editor.project;
  const isOwnScript = ({ path, text, editorWide }: FileEntry): boolean =>
    isScriptPath(path) && !!text && !editorWide && !files.isIgnored(path) && !files.isTemplate(path);
  const written = new Set<PackName>();
  let queue = Promise.resolve();

  const write = async (packs: PackName[]): Promise<void> => {
    await writeDeclarations(files.store, read, packs);
    if (!packs.includes("pozzo") || (await files.store.read(TSCONFIG_PATH))) return;
    await files.write(TSCONFIG_PATH, tsconfigText(files.templateFolder));
  };
  const enqueue = (job: () => Promise<void>): void => {
    const warn = (error: unknown): void =>
      editor.output.add({
        level: "warning",
        text: `Other code editors will not know Pozzo's types. ${messageOf(error)}`,
      });
    queue = editor.track(() => queue.then(job).catch(warn));
  };
  let generated = tsconfigText(files.templateFolder);
  const followTemplates = (): void => {
    const [before, after] = [generated, (generated = tsconfigText(files.templateFolder))];
    if (before === after) return;
    enqueue(async () => {
      // One that the user has edited is theirs.
      if (files.text(TSCONFIG_PATH) === before) await files.write(TSCONFIG_PATH, after);
    });
  };
  const consider = (entries: readonly FileEntry[]): void => {
    const scripts = entries.filter(isOwnScript);
    const isTyped = scripts.some(({ path }) => !path.endsWith(".js")) || files.has(TSCONFIG_PATH);
    if (!isTyped) return;
    const needed: PackName[] = ["pozzo", "react"];
    if (scripts.some(({ text }) => importsThree(text!))) needed.push("three");
    const packs = needed.filter((pack) => !written.has(pack));
    if (!packs.length) return;
    for (const pack of packs) written.add(pack);
    enqueue(() => write(packs));
  };
  consider(files.entries);
  const stops = [
    files.changed.add(({ changed }) => consider(changed)),
    settings.changed.add(followTemplates),
  ];
  return () => stops.forEach((stop) => stop());
}
