import { snakeCase } from "../../core/names";
import { folderOf, relativePath, ROOT } from "../../project/paths";
import { resolveImport } from "../../project/references";
import type { Editor } from "../editor";
import { codeStyleOf } from "../scripts/code-style";
import type { BaseClass } from "./base-classes";
import { addImport, importedNames, removeImports } from "./import-lines";
import { removeTypeHints } from "./type-hints";

/** The script that a template is filled in for. */
export interface NewScript {
  readonly className: string;
  readonly base: BaseClass;
  /** Where it will be saved. Without it, a base script is imported by its `res://` path. */
  readonly path?: string;
}

const BASE = "_BASE_";
/** These stand for names in the base's import until the last step, so that no name is read as a placeholder. */
const [BASE_EXPORT, BASE_MODULE] = ["_BASE_EXPORT_", "_BASE_MODULE_"];

const OLD_HINTS = {
  "%INT_TYPE%": "int",
  "%FLOAT_TYPE%": "float",
  "%STRING_TYPE%": "string",
  "%VOID_RETURN%": "void",
};
const AFTER_EXPORT = /@export\w*(\(.*\))?\s+(\w+\s+)*[\w$]+(!|\(\w*\)?)?$/;

/** A template's text as the code of a new script, in the user's style. */
export function renderTemplate(editor: Editor, text: string, { className, base, path }: NewScript): string {
  const { indent, hasTypeHints } = codeStyleOf(editor);
  const laidOut = fill(text, {
    _TS_: indent,
    "%TS%": indent,
    "%BASE%": BASE,
    "%CLASS%": "_CLASS_",
    _BINDINGS_NAMESPACE_: "pozzo",
  });
  const typed = fillOldHints(laidOut, hasTypeHints);
  const { code, name } = importBase(hasTypeHints ? typed : removeTypeHints(typed), base, className);
  return fill(code, {
    [BASE_EXPORT]: base.name,
    [BASE_MODULE]: JSON.stringify(specifierOf(editor, base.module, path)),
    [BASE]: name,
    _CLASS_SNAKE_CASE_: snakeCase(className),
    _CLASS_: className,
  });
}

/** Replaces in one pass, trying the keys in order. */
function fill(text: string, values: Record<string, string>): string {
  return text.replace(new RegExp(Object.keys(values).join("|"), "g"), (key) => values[key]);
}

/** Godot 3's placeholders for types, with the import that `int` and `float` need. */
function fillOldHints(text: string, hasTypeHints: boolean): string {
  const known = importedNames(text).map(({ name }) => name);
  const needed = new Set<string>();
  const code = text.replace(new RegExp(Object.keys(OLD_HINTS).join("|"), "g"), (key, at: number) => {
    const type = OLD_HINTS[key as keyof typeof OLD_HINTS];
    if (!hasTypeHints && !AFTER_EXPORT.test(text.slice(0, at))) return "";
    if (/^(int|float)$/.test(type) && !known.includes(type)) needed.add(type);
    return `: ${type}`;
  });
  return needed.size
    ? addImport(code, `import type { ${[...needed].sort().join(", ")} } from "pozzo";`)
    : code;
}

/** Has `_BASE_` imported from where it lives, once, and under a name that nothing else in the script has. */
function importBase(text: string, base: BaseClass, className: string): { code: string; name: string } {
  const imports = importedNames(text);
  const isScript = base.module.startsWith(ROOT);
  const others = imports.filter(({ name, module }) => name !== base.name || module !== base.module);
  let name = base.name;
  while (name === className || others.some((it) => it.name === name)) name += "Base";

  const own = imports.find((it) => it.name === BASE);
  const isAsWritten = name === base.name && (own?.module ?? "pozzo") === base.module && !own?.isType;
  if (!text.includes(BASE) || (isAsWritten && !own)) return { code: text, name };
  const code = removeImports(text, (it) => it === name || (it === BASE && !isAsWritten));
  if (isAsWritten) return { code, name };
  const clause = isScript ? BASE : `{ ${name === base.name ? "" : `${BASE_EXPORT} as `}${BASE} }`;
  // It may have been reached through a namespace.
  const plain = code.replace(/[\w$]+\.(?=_BASE_)/g, "");
  return { code: addImport(plain, `import ${clause} from ${BASE_MODULE};`), name };
}

function specifierOf({ project }: Editor, module: string, from: string | undefined): string {
  if (!module.startsWith(ROOT)) return module;
  const whole = from ? relativePath(folderOf(from), module) : module;
  const short = whole.replace(/\.\w+$/, "");
  // The new file itself may be what the short form would find.
  const isShadowed = from?.replace(/\.\w+$/, "") === module.replace(/\.\w+$/, "");
  return !isShadowed && resolveImport(project.files, from ?? ROOT, short) === module ? short : whole;
}
