import { isPlaceholder } from "../../../core/class-db";
import { isKnownClass } from "../../../core/class-lineage";
import { camelCase, looseName } from "../../../core/names";
import type { Node } from "../../../core/node";
import { ENGINE_CLASS, SCRIPT_CLASS } from "../../../core/object-state";
import { classesOf } from "../../../core/signal-info";
import { findMember } from "../../../core/user-code";
import type { Editor } from "../../../editor/editor";
import { FileError } from "../../../format/problem";
import { fileNameOf, isScriptPath } from "../../../project/paths";
import type { MemberOutline } from "../../../scripting/outline";

/** A method that a node's script declares or inherits from another script. */
export interface ScriptMethod {
  readonly name: string;
  /** What its parentheses hold. */
  readonly parameters: string;
  readonly path: string;
  /** Its place in the saved text, where that is known. */
  readonly offset?: number;
}

/** Whether a node's script is in a language that Pozzo only keeps, whose names are used as they are spelled. */
export function hasForeignScript({ script }: Node): boolean {
  return !!script && (script.isBuiltIn() || !isScriptPath(script.resourcePath));
}

/** A stored method name as the target spells it. */
export function shownName(target: Node, method: string): string {
  return hasForeignScript(target) ? method : (findMember(target, method) ?? camelCase(method));
}

/** The methods of a node's script, before those of the scripts that it extends. */
export function scriptMethodsOf(editor: Editor, node: Node): ScriptMethod[] {
  const path = node.script?.resourcePath;
  if (path === undefined) return [];
  if (hasForeignScript(node)) return gdScriptMethods(editor.project.files.text(path) ?? "", path);
  const classes = classesOf(node).filter(({ owner }) => owner);
  const written = [...new Set([path, ...classes.map(({ owner }) => owner!.path)])].flatMap((path) =>
    savedMembers(editor, path).flatMap(({ name, parameters, offset }) =>
      parameters === undefined ? [] : { name, parameters, path, offset },
    ),
  );
  // A base class that is no file's default export has no outline.
  const loaded = classes.flatMap(({ construct, owner }) =>
    ownMethods(construct.prototype as object).map((name) => ({ name, parameters: "…", path: owner!.path })),
  );
  return [...written, ...loaded].filter(
    ({ name }, at, all) => all.findIndex((other) => other.name === name) === at,
  );
}

/** The script's method that a name means. */
export function findScriptMethod(editor: Editor, node: Node, name: string): ScriptMethod | undefined {
  const spell = hasForeignScript(node) ? String : looseName;
  return scriptMethodsOf(editor, node).find((method) => spell(method.name) === spell(name));
}

/** The names of the methods of a node's built-in class, sorted. */
export function builtInMethodsOf(node: Node): string[] {
  const names: string[] = [];
  for (
    let at = node[ENGINE_CLASS].construct.prototype as object;
    at;
    at = Object.getPrototypeOf(at) as object
  )
    names.push(...ownMethods(at));
  return [...new Set(names)].filter((name) => !name.startsWith("_") && !(name in Object.prototype)).sort();
}

/** Whether a node has a method to receive a signal, from its script or its class. */
export function hasReceiver(editor: Editor, node: Node, name: string): boolean {
  const loose = looseName(name);
  return (
    !!findScriptMethod(editor, node, name) || builtInMethodsOf(node).some((it) => looseName(it) === loose)
  );
}

/** Says that a node lacks a method. It says nothing where the method may be in code that Pozzo cannot see. */
export function whyMissing(editor: Editor, node: Node, name: string): string | undefined {
  if (hasReceiver(editor, node, name)) return undefined;
  const { script } = node;
  // Godot's own classes may have methods that Pozzo's lack, but none that is named so.
  const isHandler = name.startsWith("_on");
  if (isPlaceholder(node) && !isHandler) return undefined;
  if (!script)
    return `"${node.name}" has no script, and ${node.getClass()} has no method ${shownName(node, name)}.`;
  const base = /^(?:class_name \w+ +)?extends +(\w+)/m.exec(
    editor.project.files.text(script.resourcePath) ?? "",
  );
  const isAllSeen = hasForeignScript(node) ? isHandler && isKnownClass(base?.[1] ?? "") : node[SCRIPT_CLASS];
  return isAllSeen ? `${fileNameOf(script.resourcePath)} has no method ${shownName(node, name)}.` : undefined;
}

function savedMembers({ scripts }: Editor, path: string): readonly MemberOutline[] {
  try {
    return scripts.modules.codeOf(path).outline?.mainClass?.members ?? [];
  } catch (error) {
    if (error instanceof FileError) return [];
    throw error;
  }
}

function ownMethods(prototype: object): string[] {
  return Object.entries(Object.getOwnPropertyDescriptors(prototype)).flatMap(([name, { value }]) =>
    typeof value === "function" && name !== "constructor" ? name : [],
  );
}

/** The functions at the top level of a GDScript. */
export function gdScriptMethods(text: string, path: string): ScriptMethod[] {
  const functions = text.matchAll(/^((?:@\S.*? +|static +)?func +)([\p{L}\d_]+) *\(([^)]*)/gmu);
  return [...functions].map(({ 1: lead, 2: name, 3: parameters, index }) => ({
    name,
    parameters,
    path,
    offset: index + lead.length,
  }));
}
