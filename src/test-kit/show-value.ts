import { format, type NewPlugin } from "@vitest/pretty-format";
import { diff } from "@vitest/utils/diff";
import { stripVTControlCharacters } from "node:util";
import { GodotObject } from "../core/godot-object";
import { Node } from "../core/node";
import { mathTypeOf, type MathValue } from "../format/value-types";

const ENGINE_VALUES: NewPlugin = {
  test: (value: unknown) => value instanceof GodotObject || !!mathTypeOf(value),
  serialize(value: GodotObject | MathValue) {
    if (value instanceof Node && value.name) return `${value.getClass()} "${value.name}"`;
    if (value instanceof GodotObject) return value.getClass();
    const parts = value.toArray().map((part) => Number(part.toFixed(6)) + 0);
    return `${mathTypeOf(value)!.name}(${parts.join(", ")})`;
  },
};

/** A value on one line, with none of a node's insides. */
export function shortTextOf(value: unknown): string {
  return format(value, { plugins: [ENGINE_VALUES], min: true });
}

/** The lines in which a failed comparison's two sides differ. Empty if its message can show them whole. */
export function differenceIn(error: unknown): string {
  const { showDiff, expected, actual, message } = Object(error) as Record<string, unknown>;
  const isLong = (value: unknown): boolean => /\n|.{60}/.test(shortTextOf(value));
  // The message names a node, and does not show its properties.
  const isHidden = [expected, actual].some(isLong) || String(message).includes(" to match object ");
  if (!showDiff || typeof expected !== typeof actual || !isHidden) return "";
  const [wanted, got] = [expected, actual].map((value) =>
    typeof value === "string"
      ? value
      : format(value, { plugins: [ENGINE_VALUES], printBasicPrototype: false }),
  );
  return wanted === got ? "" : stripVTControlCharacters(diff(wanted, got, { expand: false }) ?? "");
}
