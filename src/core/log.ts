import { isPlainObject } from "../format/value-types";
import { Listeners } from "./listeners";

/** A line of output. */
export interface LogMessage {
  readonly level: "info" | "warning" | "error";
  readonly text: string;
}

/** Hears all output. With no listener, output goes to the console. */
export const logged = new Listeners<[message: LogMessage]>();

function log(level: LogMessage["level"], values: unknown[]): void {
  const text = str(...values);
  if (!logged.isEmpty) logged.notify({ level, text });
  else console[({ info: "log", warning: "warn", error: "error" } as const)[level]](text);
}

function show(value: unknown, parents: unknown[]): string {
  if (value === null || value === undefined) return "<null>";
  if (typeof value === "string" && parents.length) return JSON.stringify(value);
  if (parents.includes(value)) return "…";
  const inner = (item: unknown): string => show(item, [...parents, value]);
  if (Array.isArray(value)) return `[${value.map(inner).join(", ")}]`;
  const entries = value instanceof Map ? [...value] : isPlainObject(value) && Object.entries(value);
  return entries ? `{ ${entries.map((pair) => pair.map(inner).join(": ")).join(", ")} }` : String(value);
}

/** The values as text, joined with nothing between them. */
export function str(...values: unknown[]): string {
  return values.map((value) => show(value, [])).join("");
}

/** Writes the values to Output as one line. */
export function print(...values: unknown[]): void {
  log("info", values);
}

/** As `print`, with a space between the values. */
export function prints(...values: unknown[]): void {
  print(values.map((value) => str(value)).join(" "));
}

/** Writes an error to Output. The script goes on. */
export function pushError(...values: unknown[]): void {
  log("error", values);
}

/** Writes a warning to Output. */
export function pushWarning(...values: unknown[]): void {
  log("warning", values);
}
