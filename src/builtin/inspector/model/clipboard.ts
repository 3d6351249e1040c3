import type { GodotObject } from "../../../core/godot-object";
import { Node } from "../../../core/node";
import { coerce, describeProperty } from "../../../core/property-info";
import { Resource } from "../../../core/resource";
import { currentEditor } from "../../../editor/current-editor";
import type { Editor } from "../../../editor/editor";
import { EditorResourcePicker } from "../../../editor/inspector";
import { copyValue, someLeaf } from "../../../format/value-types";
import { TYPE_ARRAY, TYPE_DICTIONARY } from "../../../variant/variant-type";
import { elementShape, type Field, type Shape } from "./field";
import { checkScript, resourceFor, suits } from "./resources";

let copied: unknown;

/** Remembers a value for `paste`. The system's clipboard could not hold a resource or a node. */
export function copy(value: unknown): void {
  copied = copyValue(value);
}

/** A value as a shape holds it, or undefined if it does not fit. */
function convert(value: unknown, shape: Shape): unknown {
  let result: unknown;
  try {
    result = coerce(describeProperty("", "unknown", {}, shape), value);
  } catch {
    return undefined;
  }
  if (result instanceof Resource) return suits(currentEditor(), result, shape) ? result : undefined;
  if (shape.type >= TYPE_ARRAY) {
    const element = elementShape(shape);
    const items = (result as unknown[]).map((item) => convert(item, element));
    return items.includes(undefined) ? undefined : items;
  }
  if (shape.type !== TYPE_DICTIONARY) return result;
  const sides = [elementShape(shape, 0), elementShape(shape, 1)];
  const pairs = [...(result as Map<unknown, unknown>)].map((pair) =>
    pair.map((it, side) => convert(it, sides[side])),
  );
  return pairs.some((pair) => pair.includes(undefined)) ? undefined : new Map(pairs as [unknown, unknown][]);
}

export function canPaste({ shape, readOnly }: Field): boolean {
  const isGone = (leaf: unknown): boolean => leaf instanceof Node && !leaf.isInsideTree();
  return (
    !readOnly && copied !== undefined && !someLeaf(copied, isGone) && convert(copied, shape) !== undefined
  );
}

/** Gives a field the copied value. Ask `canPaste` first. */
export function paste(editor: Editor, field: Field): void {
  assign(editor, field, convert(copied, field.shape));
}

/** Gives each holder a value that may have resources in it. */
export function assign(editor: Editor, field: Field, value: unknown): void {
  const valueFor = (holder: GodotObject): unknown => {
    // No file stores what a picker in a dock holds.
    if (holder instanceof EditorResourcePicker) return value;
    if (field.id === "script" && value instanceof Resource) checkScript(holder, value);
    return copyValue(value, (leaf) => (leaf instanceof Resource ? resourceFor(editor, holder, leaf) : leaf));
  };
  field.edit((_, at) => valueFor(field.holders[at]));
}
