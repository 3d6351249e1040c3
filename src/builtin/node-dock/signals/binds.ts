import type { Connection } from "../../../core/connections";
import { undeclaredType } from "../../../core/property-access";
import type { Literal } from "../../../format/literal";
import { MATH_TYPES, TYPE_NAMES } from "../../../format/value-types";
import { writeValue } from "../../../format/write-value";
import * as T from "../../../variant/variant-type";
import type { VariantType } from "../../../variant/variant-type";

/** An argument that a connection adds. A number or a string alone would not say its type. */
export interface Bind {
  readonly type: VariantType;
  readonly value: unknown;
  /** How the file spells it, until it is edited. */
  readonly spelling?: Literal;
}

/** The types that the Connect dialog can add and edit. A bind of another type is kept as it is. */
export const BIND_TYPES: readonly VariantType[] = [
  T.TYPE_BOOL,
  T.TYPE_INT,
  T.TYPE_FLOAT,
  T.TYPE_STRING,
  T.TYPE_STRING_NAME,
  T.TYPE_NODE_PATH,
  ...MATH_TYPES.keys(),
];

/** A connection's binds. */
export function bindsOf({ binds = [], bindsSpelling }: Connection): Bind[] {
  return binds.map((value, at) => {
    const spelling = bindsSpelling?.kind === "array" ? bindsSpelling.items[at] : undefined;
    return { type: undeclaredType(value, spelling), value, spelling };
  });
}

/** Binds as a connection holds them. */
export function storeBinds(binds: readonly Bind[]): Pick<Connection, "binds" | "bindsSpelling"> {
  if (!binds.length) return { binds: undefined, bindsSpelling: undefined };
  const items = binds.map(({ type, value, spelling }): Literal => {
    if (spelling) return spelling;
    const plain = BIND_TYPES.includes(type) ? value : null;
    return { kind: "plain", type, value: plain, text: writeValue(plain, { type }), offset: 0 };
  });
  return {
    binds: binds.map(({ value }) => value),
    bindsSpelling: { kind: "array", types: [], items, text: "", offset: 0 },
  };
}

/** A bind's value, on one line. */
export function bindText({ type, value, spelling }: Bind): string {
  const context = { lineEnd: " ", refer: () => "Object" };
  return writeValue(value, { type, previous: spelling }, context).replace(/\s*\n\s*/g, " ");
}

/** A bind's type as a script spells it. */
export function annotationOf({ type }: Bind): string {
  if (type === T.TYPE_BOOL) return "boolean";
  if (type === T.TYPE_STRING) return "string";
  return BIND_TYPES.includes(type) ? TYPE_NAMES[type] : "unknown";
}
