import { isKnownClass, lineageOf } from "../../core/class-lineage";
import { ENGINE_CLASSES } from "../../core/declare";
import { isScriptPath, ROOT, stemOf } from "../../project/paths";
import type { Editor } from "../editor";

/** A class that a new script can extend. */
export interface BaseClass {
  /** What code calls it. */
  readonly name: string;
  /** `pozzo`, `pozzo/editor`, or the path of its script. */
  readonly module: string;
  /** The names that it and its ancestors go by, nearest first. A plain script has none of its own. */
  readonly ancestry: readonly string[];
  /** The built-in class that it is, or extends. */
  readonly builtIn: string;
}

/** The class that a built-in name, a global class, a custom type or a script's path means, if any. */
export function findBase(editor: Editor, type: string): BaseClass | undefined {
  const builtIn = type === "GodotObject" ? "Object" : type;
  if (isKnownClass(builtIn)) {
    const name = codeNameOf(builtIn);
    return { name, module: libraryOf(editor, name) ?? "pozzo", ancestry: lineageOf(builtIn), builtIn };
  }
  const path = type.startsWith(ROOT)
    ? editor.project.files.resolve(type)
    : (editor.scripts.globalClasses.named(type)?.path ??
      editor.points.customTypes.items.find(({ name }) => name === type)?.script.resourcePath);
  return path ? scriptBase(editor, path) : undefined;
}

/** Whether scripts can import a built-in class. Pozzo knows more of Godot's classes than it has. */
export function isImportable(editor: Editor, builtIn: string): boolean {
  return ENGINE_CLASSES.has(builtIn) && !!libraryOf(editor, codeNameOf(builtIn));
}

/** The name of every class that a script can extend: built-in ones, global ones and custom types. */
export function baseNames(editor: Editor): string[] {
  const scripted = [...editor.scripts.globalClasses.all, ...editor.points.customTypes.items];
  const builtIn = [...ENGINE_CLASSES.keys()].filter((name) => isImportable(editor, name));
  return [...new Set([...builtIn, ...scripted.map(({ name }) => name)])];
}

/** A file's name as a class's: `main_menu.ts` gives `MainMenu`, and `2nd wave.ts` gives `My2ndWave`. */
export function classNameOf(path: string): string {
  const words = stemOf(path).match(/[\p{L}\p{Nd}]+/gu) ?? ["Script"];
  const name = words.map((word) => word.replace(/^[23]d$|^./u, (first) => first.toUpperCase())).join("");
  return /^\p{L}/u.test(name) ? name : `My${name}`;
}

function scriptBase({ project, scripts, points }: Editor, path: string): BaseClass | undefined {
  if (!isScriptPath(path) || !project.files.has(path) || project.files.isTemplate(path)) return undefined;
  const { classes, builtIn } = scripts.globalClasses.chainOf(path);
  if (!builtIn) return undefined;
  const names = classes.flatMap((it) => [
    ...(it.isGlobal ? [it.name] : []),
    ...points.customTypes.items
      .filter(({ script }) => script.resourcePath === it.path)
      .map(({ name }) => name),
  ]);
  const ancestry = [...new Set([...names, ...lineageOf(builtIn)])];
  return { name: classes[0].name || classNameOf(path), module: path, ancestry, builtIn };
}

function codeNameOf(builtIn: string): string {
  return builtIn === "Object" ? "GodotObject" : builtIn;
}

function libraryOf({ host }: Editor, name: string): string | undefined {
  return ["pozzo", "pozzo/editor"].find((library) => name in host.libraries[library]);
}
