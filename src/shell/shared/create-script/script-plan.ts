import { isKnownClass, lineageOf } from "../../../core/class-lineage";
import type { GodotObject } from "../../../core/godot-object";
import type { Node } from "../../../core/node";
import type { Editor } from "../../../editor/editor";
import { refuse } from "../../../editor/scenes/refusals";
import {
  type BaseClass,
  baseNames,
  classNameOf,
  findBase,
  isImportable,
} from "../../../editor/templates/base-classes";
import { importedNames } from "../../../editor/templates/import-lines";
import { renderTemplate } from "../../../editor/templates/render-template";
import type { ScriptTemplate } from "../../../editor/templates/template-file";
import { extensionOf, fileNameOf, folderOf, isScriptPath, joinPath, ROOT } from "../../../project/paths";
import { foldersAbove, whyBadFileName, whyClosed } from "../file-names";

/** The section of the project's metadata that has the last template chosen for each base. */
const CHOICES = "script_templates";

/** What the script is for. */
export interface ScriptUse {
  /** The nodes that it will be attached to. */
  readonly nodes?: readonly Node[];
  /** Whether a script that exists will do. */
  readonly canLoad?: boolean;
}

/** The nearest class that Pozzo has, and that all the objects are. */
export function sharedClassOf(editor: Editor, objects: readonly GodotObject[]): string {
  const fits = (name: string): boolean =>
    isImportable(editor, name) && objects.every((object) => object.isClass(name));
  return lineageOf(objects[0].getClass()).find(fits) ?? "Node";
}

/** The class that was typed, or why a script cannot extend it. */
export function checkBase(
  editor: Editor,
  typed: string,
  { nodes }: ScriptUse,
): { base?: BaseClass; error?: string } {
  const base = findBase(editor, typed);
  if (!base) return { error: whyNoBase(editor, typed) };
  if (!isImportable(editor, base.builtIn)) {
    const nearest = base.ancestry.find((name) => isImportable(editor, name));
    return { error: `Pozzo has no ${base.builtIn} yet. Extend ${nearest} instead.` };
  }
  const other = nodes?.find((node) => !node.isClass(base.builtIn));
  return other ? { error: misfit(other, base) } : { base };
}

/** The file that was typed, whether it is one to load, and why it will not do. */
export function checkPath(
  editor: Editor,
  typed: string,
  { nodes, canLoad }: ScriptUse,
): { path: string; exists?: boolean; error?: string } {
  const { files } = editor.project;
  const inside = typed.trim().replace(/^res:\/\//, "");
  const parts = inside.split("/");
  const named = joinPath(ROOT, inside);
  const path = extensionOf(named) ? named : `${named}.ts`;
  const fault = (error: string) => ({ path, error });
  if (/^(\/|\w+:[\\/])/.test(inside) || parts.includes(".."))
    return fault("The path must be inside the project, as in res://player.ts.");
  if (!parts.at(-1) || parts.at(-1) === ".ts") return fault("Type a name for the file.");
  if (files.isTemplate(path)) return fault("That folder is for script templates, which are never run.");
  if (files.isIgnored(path)) return fault("A .gdignore hides that folder from the project.");
  if (files.entry(path)?.kind === "folder") return fault(`${path} is a folder.`);
  if (files.has(path)) {
    if (!canLoad) return fault(`${path} already exists. Choose another name.`);
    if (!isAttachable(path)) return fault(`${fileNameOf(path)} is not a script.`);
    const own = findBase(editor, path);
    const other = own && nodes?.find((node) => !node.isClass(own.builtIn));
    return { path, exists: true, error: other && misfit(other, own) };
  }
  const missing = [path, ...foldersAbove(path)].filter((it) => !files.has(it));
  const error =
    missing.map((it) => whyBadFileName(fileNameOf(it))).find(Boolean) ?? whyClosed(files, folderOf(path));
  if (error) return fault(error);
  if (!/(?<!\.d)\.tsx?$/.test(path))
    return fault("A new script's name must end in .ts or .tsx, and not in .d.ts.");
  // On Windows and macOS, names that differ only in case are one file.
  const lowered = missing.map((it) => it.toLowerCase());
  const twin = files.entries.find((it) => lowered.includes(it.path.toLowerCase()));
  return twin ? fault(`${twin.path} exists, and differs only in letter case.`) : { path };
}

/** Whether a file that exists can be a node's script. GDScript is kept for Godot, though it does not run here. */
export function isAttachable(path: string): boolean {
  return isScriptPath(path) || path.endsWith(".gd");
}

/** The template to start with: the last one chosen for this base, else the nearest default. */
export function usualTemplate(
  editor: Editor,
  base: BaseClass,
  offered: readonly ScriptTemplate[],
): ScriptTemplate {
  const last = editor.settings.metadata.get(CHOICES, keyOf(base));
  // The empty callbacks of a built-in template would take the place of the base script's own.
  const isSafe = ({ origin, type }: ScriptTemplate): boolean =>
    !base.module.startsWith(ROOT) || origin !== "built-in" || type === "Object";
  return (
    offered.find(({ path }) => path === last) ??
    offered.find((it) => it.isDefault && isSafe(it)) ??
    offered[0]
  );
}

/** Has `usualTemplate` give this one from now on. */
export function rememberTemplate(editor: Editor, base: BaseClass, { path }: ScriptTemplate): void {
  editor.settings.metadata.set(CHOICES, keyOf(base), path);
}

/** A new script's code. Its class is named after the file, unless another class has that name. */
export function codeFor(editor: Editor, { text }: ScriptTemplate, base: BaseClass, path: string): string {
  const taken = [base.name, ...importedNames(text).map(({ name }) => name)];
  let className = classNameOf(path);
  const isTaken = (): boolean =>
    taken.includes(className) || isKnownClass(className) || !!editor.scripts.globalClasses.named(className);
  while (isTaken()) className = `My${className}`;
  return renderTemplate(editor, text, { className, base, path });
}

/** Writes a new script. It never replaces a file, even one that came while the dialog was open. */
export function writeScript(editor: Editor, path: string, code: string): Promise<void> {
  const { files } = editor.project;
  return editor.track(async () => {
    refuse(checkPath(editor, path, {}).error);
    refuse(!!(await files.store.read(path)) && `${path} already exists. Choose another name.`);
    await files.write(path, code);
  });
}

function keyOf({ module, builtIn }: BaseClass): string {
  return module.startsWith(ROOT) ? module : builtIn;
}

function misfit(node: Node, { builtIn }: BaseClass): string {
  return `A script that extends ${builtIn} does not fit "${node.name}", whose class is ${node.getClass()}.`;
}

function whyNoBase(editor: Editor, typed: string): string {
  const { files } = editor.project;
  if (!typed) return "Type or choose the class to extend.";
  if (!typed.startsWith(ROOT)) {
    const meant = baseNames(editor).find((name) => name.toLowerCase() === typed.toLowerCase());
    return `There is no class "${typed}".${meant ? ` Did you mean ${meant}?` : ""}`;
  }
  if (!files.has(typed)) return files.whyUnreadable(typed);
  if (!isScriptPath(typed) || files.isTemplate(typed))
    return "Only a TypeScript or JavaScript script can be extended.";
  return (
    editor.scripts.refusal ??
    `${fileNameOf(typed)} must compile, and export by default a class that extends one of Pozzo's.`
  );
}
