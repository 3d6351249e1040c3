import { FileError, formatProblem, type Problem } from "../../format/problem";
import { resultNamedIn } from "../../project/import-record";
import { conversionOf } from "../../project/older-files";
import { isScriptPath } from "../../project/paths";
import { dependenciesOf } from "../../project/references";
import type { Compiled } from "../../scripting/compiled";
import type { GamePack } from "../../scripting/game-pack";
import type { Editor } from "../editor";
import { isSidecar } from "../files/file-types";
import { reportMisspellings } from "../project-report";
import { gameFilesOf } from "./game-files";
import { problemsOf } from "./pack-problems";
import { PluginPass } from "./plugin-pass";

/** Where an export goes. */
export interface ExportTarget {
  /** What export plugins are told: a folder on disk, or a zip's name. */
  readonly path: string;
  /** Its `res://` path, if it is a folder inside the project. */
  readonly folder?: string;
}

/** Thrown when faults in the project's files stop an export. */
export class ExportError extends Error {
  constructor(readonly problems: readonly Problem[]) {
    super(problems.map(formatProblem).join("\n"));
  }
}

/** The saved project as a game, after the export plugins have had their say. Throws if it would not run. */
export async function buildPack(editor: Editor, target: ExportTarget): Promise<GamePack> {
  const plugins = new PluginPass(editor);
  try {
    await editor.whenIdle();
    await plugins.begin(target.path);
    await editor.whenIdle();
    const paths = await gameFilesOf(editor, target.folder);
    for (const path of paths) if (!isSidecar(path)) await plugins.offer(path);
    const kept = paths.filter((path) => !plugins.skipped.has(path.replace(/\.(import|uid)$/, "")));
    const files = new Map([...(await readAll(editor, kept)), ...plugins.added]);
    const scripts = await compileAll(editor, files);
    const problems = problemsOf(editor, files, scripts);
    if (problems.length) throw new ExportError(problems);
    reportMisspellings(editor, [...files.keys()]);
    for (const [path, bytes] of files) {
      const text = /\.(tscn|tres|godot)$/i.test(path) ? new TextDecoder().decode(bytes) : "";
      const conversion = conversionOf({ path, text }, editor.project.files);
      if (conversion) files.set(path, new TextEncoder().encode(conversion.text));
    }
    for (const [path, { code }] of scripts) files.set(path, standInFor(editor, path, files.get(path)!, code));
    return { files, scripts };
  } finally {
    await plugins.end();
  }
}

/** Imported results come along. One that is missing is reported at the `.import` file that names it. */
async function readAll({ project: { files } }: Editor, paths: string[]): Promise<Map<string, Uint8Array>> {
  const contents = new Map<string, Uint8Array>();
  for (const path of paths) {
    const bytes = await files.read(path);
    if (!bytes) throw new ExportError([FileError.about(path, "The file cannot be read.").problem]);
    contents.set(path, bytes);
    const result = path.endsWith(".import") && resultNamedIn(files.text(path));
    const imported = result && (await files.read(result));
    if (imported) contents.set(result, imported);
  }
  return contents;
}

async function compileAll(editor: Editor, files: GamePack["files"]): Promise<Map<string, Compiled>> {
  const scripts = new Map<string, Compiled>();
  for (const [path, bytes] of files) {
    if (!isScriptPath(path)) continue;
    const text = new TextDecoder().decode(bytes);
    const { code, map, errors, exported } = await editor.host.compiler.compile({ path, text });
    scripts.set(path, { code, map, errors, exported });
  }
  return scripts;
}

/** A script's text is dropped, but for what the engine looks up in it: its classes and the files that it names. */
function standInFor({ project }: Editor, path: string, bytes: Uint8Array, code: string): Uint8Array {
  const facts =
    new TextDecoder().decode(bytes).match(/@globalClass\b|\bclass\s+\w+\s+extends\s+[\w.]+/g) ?? [];
  const named = new Set(dependenciesOf(project.files, path, code));
  return new TextEncoder().encode([...facts, ...[...named].map((it) => `"${it}"`)].join("\n"));
}
