export const TAGS = ["TODO", "FIXME", "HACK"] as const;
export type Tag = (typeof TAGS)[number];

/** A tagged line of a comment. Its line and column count from 1. */
export interface Note {
  readonly tag: Tag;
  /** The line from its tag on. */
  readonly text: string;
  readonly line: number;
  readonly column: number;
}

// Strings and regular expressions are matched too, so that a `//` or `#` inside one starts no comment.
const QUOTED = [/"(?:\\[^]|[^"\\\n])*"/, /'(?:\\[^]|[^'\\\n])*'/];
const TYPESCRIPT = anyOf(
  /(?<comment>\/\/.*|\/\*[^]*?(?:\*\/|$))/,
  ...QUOTED,
  /`(?:\\[^]|[^`\\])*`/,
  /\/(?<=(?:[(,=:[!&|?;]|=>|\breturn)\s*\/)(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+\//,
);
const GDSCRIPT = anyOf(/(?<comment>#.*)/, /"""[^]*?"""|'''[^]*?'''/, ...QUOTED);

/** A tag counts at the start of a comment's line, or later on if a colon or a bracket follows it. */
const TAG = TAGS.join("|");
const TAGGED = new RegExp(`^([\\s/*#@-]*(?=(?:${TAG})\\b)|.*?\\b(?=(?:${TAG})[:(]))((${TAG}).*)`);

function anyOf(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join("|"), "g");
}

/** The notes in a script's comments. */
export function notesIn(path: string, source: string): Note[] {
  const notes: Note[] = [];
  if (!TAGS.some((tag) => source.includes(tag))) return notes;
  let [line, counted] = [1, 0];
  for (const { groups, index } of source.matchAll(path.endsWith(".gd") ? GDSCRIPT : TYPESCRIPT)) {
    if (!groups?.comment) continue;
    line += source.slice(counted, index).split("\n").length - 1;
    counted = index;
    const indent = index - source.lastIndexOf("\n", index) - 1;
    for (const [at, row] of groups.comment.replace(/\*\/$/, "").split("\n").entries()) {
      const [, before, text, tag] = TAGGED.exec(row) ?? [];
      const column = (at ? 0 : indent) + before?.length + 1;
      if (tag) notes.push({ tag: tag as Tag, text: text.trim(), line: line + at, column });
    }
  }
  return notes;
}
