import { snakeCase } from "../core/names";
import { isPlainObject } from "../format/value-types";

/** A dictionary that describes a setting or an import option, with Godot's keys in either spelling. */
export type Described = ReadonlyMap<string, unknown> | Readonly<Record<string, unknown>>;

/** What is known of a setting or an import option. */
export interface ValueDescription {
  readonly name: string;
  readonly initial?: unknown;
  /** A `TYPE_*` constant. */
  readonly type?: number;
  /** A `PROPERTY_HINT_*` constant, which `hintString` details. */
  readonly hint?: number;
  readonly hintString?: string;
  /** `PROPERTY_USAGE_*` flags. */
  readonly usage?: number;
}

/** Reads a script's dictionary. What it leaves out is absent. Throws if it has no name. */
export function readDescription(described: Described): ValueDescription {
  const entries =
    described instanceof Map ? [...described] : isPlainObject(described) && Object.entries(described);
  const given = new Map((entries || []).map(([key, value]) => [snakeCase(String(key)), value]));
  const name = given.get("name");
  if (typeof name !== "string" || !name)
    throw new TypeError('A setting or an option is described by a dictionary that has a "name".');
  const facts = {
    initial: given.get("default_value"),
    type: given.get("type"),
    hint: given.get("property_hint") ?? given.get("hint"),
    hintString: given.has("hint_string") ? String(given.get("hint_string")) : undefined,
    usage: given.get("usage"),
  };
  return { name, ...Object.fromEntries(Object.entries(facts).filter(([, value]) => value !== undefined)) };
}
