import type { Binding } from "../../../scripting/outline";
import type { OutlinedScript } from "./outline-of";

/** The body of a new method. */
export const PLACEHOLDER = "// Respond to the signal here.";

/** Text that takes the place of a range. */
interface Splice {
  readonly start: number;
  readonly end?: number;
  readonly text: string;
}

/**
 * A script's text with an empty method at the end of its default class, and with type imports added. It follows
 * the file's indentation, quotes and line ends; `indent` serves a file that has none.
 */
export function insertMethod(
  script: OutlinedScript,
  heading: string,
  imports: readonly Required<Binding>[],
  indent: string,
): string {
  const lineEnd = /\r?\n/.exec(script.text)?.[0] ?? "\n";
  const splices = [...importSplices(script, imports), methodSplice(script, heading, indent)];
  // From the end, so that the offsets hold.
  return splices
    .sort((a, b) => a.start - b.start)
    .reduceRight(
      (all, { start, end = start, text }) =>
        all.slice(0, start) + text.replaceAll("\n", lineEnd) + all.slice(end),
      script.text,
    );
}

/** What is before an offset on its line, if that is only indentation. */
function indentAt(text: string, offset: number): string | undefined {
  const before = text.slice(text.lastIndexOf("\n", offset) + 1, offset);
  return /^[ \t]*$/.test(before) ? before : undefined;
}

function methodSplice({ text, outline }: OutlinedScript, heading: string, fallback: string): Splice {
  const { end, firstMember } = outline.mainClass!;
  const outer = indentAt(text, end);
  const base = outer ?? "";
  const found = firstMember !== undefined && indentAt(text, firstMember);
  const step = (found && found.startsWith(base) && found.slice(base.length)) || outline.indent || fallback;
  const inner = found || base + step;
  const method = `${inner}${heading} {\n${inner}${step}${PLACEHOLDER}\n${inner}}\n`;
  const before = text.slice(0, end);
  const content = before.trimEnd();
  const isEmpty = firstMember === undefined && content.endsWith("{");
  if (outer === undefined) return { start: content.length, end, text: `\n${isEmpty ? "" : "\n"}${method}` };
  const hasGap = before.slice(content.length).split("\n").length > 2;
  return { start: end - outer.length, text: (isEmpty || hasGap ? "" : "\n") + method };
}

function importSplices({ text, outline }: OutlinedScript, wanted: readonly Required<Binding>[]): Splice[] {
  const last = outline.imports.at(-1);
  const sample = last ? text.slice(last.start, last.end) : '"";';
  const [quote, semicolon] = [/';?$/.test(sample) ? "'" : '"', sample.endsWith(";") ? ";" : ""];
  const statement = (clause: string, from: string): string =>
    `import type ${clause} from ${quote}${from.replace(new RegExp(`[\\\\${quote}]`, "g"), "\\$&")}${quote}${semicolon}`;
  const splices: Splice[] = [];
  const statements: string[] = [];

  for (const from of new Set(wanted.map((it) => it.from))) {
    const entries: string[] = [];
    for (const { name, exportedAs } of wanted.filter((it) => it.from === from)) {
      if (exportedAs === "default") statements.push(statement(name, from));
      else if (exportedAs === "*") statements.push(statement(`* as ${name}`, from));
      else entries.push(exportedAs === name ? name : `${exportedAs} as ${name}`);
    }
    if (!entries.length) continue;
    const host = outline.imports.find((it) => it.from === from && it.lastName);
    if (!host?.lastName) {
      statements.push(statement(`{ ${entries.join(", ")} }`, from));
      continue;
    }
    const indent = indentAt(text, host.lastName.start);
    const typed = entries.map((entry) => (host.isTypeOnly ? entry : `type ${entry}`));
    // Where each name has a line, the new ones go above the last, which keeps its comma and comment.
    splices.push(
      indent === undefined
        ? { start: host.lastName.end, text: typed.map((entry) => `, ${entry}`).join("") }
        : { start: host.lastName.start, text: typed.map((entry) => `${entry},\n${indent}`).join("") },
    );
  }

  if (!statements.length) return splices;
  const lines = statements.join("\n");
  if (!last) return [{ start: Number(text.startsWith("\ufeff")), text: `${lines}\n\n` }];
  const rest = /^[ \t]*(\/\/[^\r\n]*)?(?=\r?\n)/.exec(text.slice(last.end))?.[0];
  return [
    ...splices,
    { start: last.end + (rest?.length ?? 0), text: `\n${lines}${rest === undefined ? "\n" : ""}` },
  ];
}
