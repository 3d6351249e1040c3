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

/** The files that an exported game is made of, sorted. Nothing in the folder `outFolder` is among them. */
export async function gameFilesOf(editor: Editor, outFolder?: string): Promise<string[]> {
  const { modules, globalClasses } = editor.scripts;
  const { candidates, reach } = surveyOf(editor, outFolder);
  const isOwn = (path: string): boolean =>
    !isWithin(path, `${ROOT}addons`) && !editor.plugins.containing(path);
  const isEditorScript = (path: string): boolean =>
    isTestPath(path) || /^Editor[A-Z]/.test(globalClasses.chainOf(path).builtIn ?? "");

  const own = candidates.filter((path) => isOwn(path) && !isSidecar(path) && !TOOLING.test(path));
  await modules.prepare(own);
  const editorCode = await reach(own.filter(isEditorScript), isScriptPath);
  const roots = own.filter((path) => !editorCode.has(path));
  // A tool script that imports editor code cannot be evaluated without it.
  const found = await reach(roots, (path, from) =>
    isEditorScript(path) ? isImported(editor, path, from) : !isManifest(path),
  );
  return withSidecars(editor, found);
}

/**
 * The files that a game is played with in the editor: the project's own, since an edit may come to need any of them,
 * and those of editor-wide plugins that they or `scene` name. `unsaved` texts stand in for their files.
 */
export async function playedFilesOf(
  editor: Editor,
  scene: string,
  unsaved: ReadonlyMap<string, string>,
): Promise<string[]> {
  const { candidates, reach } = surveyOf(editor, undefined, unsaved);
  const own = candidates.filter((path) => path === scene || !editor.project.files.entry(path)!.editorWide);
  await editor.scripts.modules.prepare(own);
  return withSidecars(editor, await reach([...own, ...unsaved.keys()], (path) => !isManifest(path)));
}

/** The files that a game could have, and the way to find those that some of them name, however indirectly. */
function surveyOf(editor: Editor, outFolder?: string, unsaved?: ReadonlyMap<string, string>) {
  const { files } = editor.project;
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
  const reach = async (
    roots: string[],
    follows: (path: string, from: string) => boolean,
  ): Promise<Set<string>> => {
    const found = new Set(roots);
    for (const path of found) {
      const named = unsaved?.has(path)
        ? dependenciesOf(files, path, unsaved.get(path))
        : await namedBy(editor, path);
      await editor.scripts.modules.prepare(named.filter((it) => candidates.has(it)));
      for (const next of named) if (candidates.has(next) && follows(next, path)) found.add(next);
    }
    return found;
  };
  return { candidates: [...candidates], reach };
}

function withSidecars({ project: { files } }: Editor, paths: ReadonlySet<string>): string[] {
  const sidecars = [...paths]
    .flatMap((path) => [`${path}.import`, `${path}.uid`])
    .filter((it) => files.has(it));
  return [...new Set([...paths, ...sidecars, SETTINGS_PATH])].sort();
}

function isManifest(path: string): boolean {
  return fileNameOf(path) === "plugin.cfg";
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
