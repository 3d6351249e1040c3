import * as H from "../core/property-hints";
import type { PropertyOptions } from "../core/property-info";
import type { float, NodePath } from "../variant/variant-type";

// TypeScript only gives decorators their shared metadata object if this symbol exists.
(Symbol as { metadata?: symbol }).metadata ??= Symbol.for("Symbol.metadata");

/** What a class's decorators said. They only record; `defineScriptClass` acts on it. */
export interface Notes {
  isTool?: boolean;
  readonly members: Map<string, MemberNotes>;
}

/** What one member's decorators said. */
export interface MemberNotes {
  exported?: PropertyOptions;
  startsGroup?: string;
  startsCategory?: string;
  nodePath?: NodePath;
  /** The hint string of a tool button. */
  button?: string;
}

/** What an export may decorate: a field, or one half of a `get`/`set` pair. */
export type ExportContext =
  | ClassFieldDecoratorContext
  | ClassGetterDecoratorContext
  | ClassSetterDecoratorContext
  | ClassAccessorDecoratorContext;

/** A decorator of a field or an accessor. */
export type MemberDecorator = (target: unknown, context: ExportContext) => void;

/** A decorator of a method. */
export type MethodDecorator = (target: unknown, context: ClassMethodDecoratorContext) => void;

/** A decorator of a field, an accessor or a method. */
export type AnyDecorator = (target: unknown, context: ExportContext | ClassMethodDecoratorContext) => void;

const notes = new WeakMap<object, Notes>();

/** The notes of one class, not of those that it extends. */
export function notesOf(context: DecoratorContext): Notes {
  if (!notes.has(context.metadata!)) notes.set(context.metadata!, { members: new Map() });
  return notes.get(context.metadata!)!;
}

function noting(decorator: string, add: MemberNotes): AnyDecorator {
  const isHeading = "startsGroup" in add || "startsCategory" in add;
  return (_target, context) => {
    const { kind, name } = (context as DecoratorContext | undefined) ?? {};
    if (!kind) throw new TypeError(`Write @${decorator} with no parentheses.`);
    const isMisplaced = add.button !== undefined ? kind !== "method" : kind === "method" && !isHeading;
    if (kind === "class" || isMisplaced || context.static || context.private) {
      throw new TypeError(
        `@${decorator} belongs on a public ${add.button === undefined ? "field or a get/set pair" : "method"}, and "${String(name)}" is ${add.button === undefined ? "neither" : "none"}.`,
      );
    }
    const { members } = notesOf(context);
    members.set(String(name), { ...members.get(String(name)), ...add });
  };
}

/** Lets a script run in the editor. It is not inherited. */
export function tool(_target: unknown, context: ClassDecoratorContext): void {
  if (!context) throw new TypeError("Write @tool with no parentheses.");
  notesOf(context).isTool = true;
}

/** Lists the class that a file exports by default in the create dialogs, or an `EditorScript` in the command palette. */
export function globalClass(_target: unknown, context: ClassDecoratorContext): void {
  if (!context) throw new TypeError("Write @globalClass with no parentheses.");
}

/** Gives the class that a file exports by default an icon. `path` is a literal, and may be relative to the script. */
export function icon(path: string): (target: unknown, context: ClassDecoratorContext) => void {
  if (typeof path !== "string")
    throw new TypeError('@icon takes the path of a picture, as in @icon("./icon.svg").');
  // The compiler reads both of these from the source, so that no script need run to be listed.
  return () => undefined;
}

/** Shows a field in the inspector and saves it. Its type is its annotation's, or else its default's. */
export const exportVar: MemberDecorator = noting("exportVar", { exported: {} });

/** As `exportVar`, for a bounded number. `extras` are `"or_greater"`, `"or_less"`, `"radians_as_degrees"` and `"suffix:m"`. */
export function exportRange(min: float, max: float, step?: float, ...extras: string[]): MemberDecorator {
  if (!(min <= max))
    throw new RangeError("@exportRange takes a least and then a greatest value, as in @exportRange(0, 10).");
  return noting("exportRange", {
    exported: { range: [min, max, step, ...extras].filter((it) => it !== undefined).join(",") },
  });
}

/** As `exportVar`, for one of a list. An int holds the position, or the number after a colon; a string holds the text. */
export function exportEnum(...choices: string[]): MemberDecorator {
  return noting("exportEnum", { exported: { choices: choices.join(",") } });
}

/** As `exportVar`, for an int with one bit for each name. */
export function exportFlags(...names: string[]): MemberDecorator {
  return noting("exportFlags", { exported: { flags: names.join(",") } });
}

/** As `exportVar`, for the path of a file. Filters look like `"*.png"`. */
export function exportFile(...filters: string[]): MemberDecorator;
export function exportFile(target: unknown, context: ExportContext): void;
export function exportFile(...args: unknown[]): MemberDecorator | void {
  const isBare = typeof args[1] === "object";
  const decorator = noting("exportFile", {
    exported: { hint: H.PROPERTY_HINT_FILE, hintString: isBare ? "" : args.join(",") },
  });
  return isBare ? decorator(args[0], args[1] as ExportContext) : decorator;
}

/** As `exportVar`, for the path of a folder. */
export const exportDir: MemberDecorator = noting("exportDir", { exported: { hint: H.PROPERTY_HINT_DIR } });

/** As `exportVar`, for text of several lines. */
export const exportMultiline: MemberDecorator = noting("exportMultiline", {
  exported: { hint: H.PROPERTY_HINT_MULTILINE_TEXT },
});

/** Shows a button in the inspector that calls this method, as one undo step. It needs `@tool`. `icon` names one of the editor's. */
export function exportToolButton(text: string, icon = ""): MethodDecorator {
  if (typeof text !== "string")
    throw new TypeError('@exportToolButton takes the text of the button, as in @exportToolButton("Bake").');
  return noting("exportToolButton", { button: `${text},${icon}` });
}

/** Puts this export, and those after it, in a foldable section. An empty name ends the section. */
export function exportGroup(name: string): AnyDecorator {
  return noting("exportGroup", { startsGroup: name });
}

/** Puts this export, and those after it, under a heading of their own. */
export function exportCategory(name: string): AnyDecorator {
  return noting("exportCategory", { startsCategory: name });
}

/** Sets a field to the node at a path, just before `_ready`. */
export function onready(path: NodePath): MemberDecorator {
  return noting("onready", { nodePath: path });
}
