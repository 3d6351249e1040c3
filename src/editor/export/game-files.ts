import { resultNamedIn } from "../../project/import-record";
import { fileNameOf, folderOf, isScriptPath, isTestPath, isWithin, ROOT } from "../../project/paths";
import { dependenciesOf, resolveImport } from "../../project/references";
import { SETTINGS_PATH } from "../../project/settings";
import { COMPILED_IMPORT } from "../../scripting/module-loader";
import type { Editor } from "../editor";
import { isSidecar } from "../files/file-types";
import { PACK_NAME } from "./site-page";

/** Files that only tools read. */
const TOOLING =
  /\/([tj]sconfig(\.\w+)?\.json|package(-lock)?\.json|plugin\.cfg|export_presets\.cfg)$|\.d\.ts$/;

/** The files that a game is made of, sorted. Nothing in the folder `outFolder` is among them. */
export async function gameFilesOf(editor: Editor, outFolder?: string): Promise<string[]> {
  const { files } = editor.project;
  const { modules, globalClasses } = editor.scripts;
  const listed = files.entries.filter(({ kind }) => kind === "file").map(({ path }) => path);
  const earlierExports = listed.filter((path) => fileNameOf(path) === PACK_NAME).map(folderOf);
  const outputs = [...earlierExports, outFolder ?? ROOT].filter((folder) => folder !== ROOT);
  const candidates = new Set(
    listed.filter(
      (path) =>
        !files.isIgnored(path) &&
        !files.isTemplate(path) &&
        !outputs.some((folder) => isWithin(path, folder)),
    ),
  );
  const isOwn = (path: string): boolean =>
    !isWithin(path, `${ROOT}addons`) && !editor.plugins.containing(path);
  const isEditorScript = (path: string): boolean =>
    isTestPath(path) || /^Editor[A-Z]/.test(globalClasses.chainOf(path).builtIn ?? "");

  /** With all that they name, however indirectly. */
  const reach = async (
    roots: string[],
    follows: (path: string, from: string) => boolean,
  ): Promise<Set<string>> => {
    const found = new Set(roots);
    for (const path of found) {
      const named = await namedBy(editor, path);
      await modules.prepare(named.filter((it) => candidates.has(it)));
      for (const next of named) if (candidates.has(next) && follows(next, path)) found.add(next);
    }
    return found;
  };

  const own = [...candidates].filter((path) => isOwn(path) && !isSidecar(path) && !TOOLING.test(path));
  await modules.prepare(own);
  const editorCode = await reach(own.filter(isEditorScript), isScriptPath);
  const roots = own.filter((path) => !editorCode.has(path));
  // A tool script that imports editor code cannot be evaluated without it.
  const found = await reach(roots, (path, from) =>
    isEditorScript(path) ? isImported(editor, path, from) : fileNameOf(path) !== "plugin.cfg",
  );
  for (const path of [...found])
    for (const sidecar of [`${path}.import`, `${path}.uid`]) if (files.has(sidecar)) found.add(sidecar);
  return [...found.add(SETTINGS_PATH)].sort();
}

function isImported({ project, scripts }: Editor, path: string, from: string): boolean {
  const imports = isScriptPath(from) ? [...scripts.modules.codeOf(from).code.matchAll(COMPILED_IMPORT)] : [];
  return imports.some(([, , named]) => resolveImport(project.files, from, named) === path);
}

/** Of a script, the compiled code is read, since that has no imports of types. */
async function namedBy({ project: { files }, scripts }: Editor, path: string): Promise<string[]> {
  if (isScriptPath(path)) {
    try {
      return dependenciesOf(files, path, scripts.modules.codeOf(path).code);
    } catch {
      // The fault is reported if the script turns out to be part of the game.
      return [];
    }
  }
  const result = resultNamedIn(files.text(`${path}.import`));
  const bytes = result && (await files.read(result));
  const ofResult = bytes ? dependenciesOf(files, result, new TextDecoder().decode(bytes)) : [];
  return [...dependenciesOf(files, path), ...ofResult];
}
