import { FileError, type Problem, problemAt, type SourceText } from "../../format/problem";
import { checkFile } from "../../project/check";
import { resultNamedIn } from "../../project/import-record";
import { isScriptPath } from "../../project/paths";
import { dependenciesOf, IMPORT_ENDINGS, resolveImport } from "../../project/references";
import { SETTINGS_PATH } from "../../project/settings";
import type { Compiled } from "../../scripting/compiled";
import { COMPILED_IMPORT } from "../../scripting/module-loader";
import { autoloadPaths } from "../contributions/autoloads";
import type { Editor } from "../editor";

/** A `preload` of a literal path, on a line that is no comment. */
const PRELOAD = /^(?!\s*\/?\*)(?:(?!\/\/ ).)*?\bpreload(?:<[^>(]*>)?\(\s*(["'`])([^"'`$\n]+)\1/gm;
const CHECKED = /\.(tscn|tres|godot|gltf|import)$/;
const LIBRARY = /^(pozzo(\/editor)?|react(\/jsx-runtime|-dom(\/client)?)?|three)$/;

/** Why a game with these files and scripts would not run. The scripts must still have their text. */
export function problemsOf(
  editor: Editor,
  packed: ReadonlyMap<string, Uint8Array>,
  scripts: ReadonlyMap<string, Compiled>,
): Problem[] {
  const { files, settings } = editor.project;
  const problems: Problem[] = [];
  const need = (source: SourceText, target: string, spelling = target): void => {
    if (packed.has(target)) return;
    const why = files.has(target)
      ? "It is left out of the export: as editor code, a template or an ignored file, or by an export plugin."
      : files.whyUnreadable(target);
    problems.push(
      problemAt(source, Math.max(0, source.text.indexOf(spelling)), `Cannot pack ${target}: ${why}`),
    );
  };

  const checkScript = (source: SourceText, { code, errors }: Compiled): void => {
    problems.push(...errors);
    if (errors.length) return;
    for (const [, , named] of source.text.matchAll(PRELOAD))
      need(source, files.locate(named, source.path), named);
    for (const [, , named] of code.matchAll(COMPILED_IMPORT)) {
      if (/^(\.\.?\/|res:\/\/)/.test(named)) {
        const whole = files.resolve(named, source.path);
        if (!IMPORT_ENDINGS.some((ending) => packed.has(whole + ending)))
          need(source, resolveImport(files, source.path, named) ?? whole, named);
      } else if (!LIBRARY.test(named)) {
        const message = `Cannot import "${named}". Put the library in the project, and import it by its path.`;
        problems.push(problemAt(source, Math.max(0, source.text.indexOf(named)), message));
      }
    }
  };

  for (const [path, bytes] of packed) {
    const failure = editor.imports.failureOf(path);
    if (failure) problems.push(FileError.about(path, `Its import failed: ${failure}`).problem);
    if (!isScriptPath(path) && !CHECKED.test(path)) continue;
    const source = { path, text: new TextDecoder().decode(bytes) };
    if (isScriptPath(path)) checkScript(source, scripts.get(path)!);
    else if (path.endsWith(".import")) {
      const result = resultNamedIn(source.text);
      if (result) need(source, result);
    } else if (path.endsWith(".gltf")) {
      for (const target of dependenciesOf(files, path, source.text)) need(source, target);
    } else {
      problems.push(...checkFile(source).filter(({ severity }) => severity === "error"));
      if (path !== SETTINGS_PATH)
        for (const target of dependenciesOf(files, path, source.text)) need(source, target);
    }
  }

  const source = { path: SETTINGS_PATH, text: files.text(SETTINGS_PATH) ?? "" };
  const mainScene = String(settings.get("application/run/main_scene"));
  if (mainScene) need(source, files.locate(mainScene), mainScene);
  else {
    const message =
      "The project has no main scene. Choose one in Project Settings (application/run/main_scene).";
    problems.push(problemAt(source, 0, message));
  }
  for (const path of [SETTINGS_PATH, ...autoloadPaths(editor)]) need(source, path);
  return problems;
}
