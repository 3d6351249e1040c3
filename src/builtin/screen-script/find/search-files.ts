import { wildcardMatcher } from "../../../core/names";
import type { Editor } from "../../../editor/editor";
import { isSidecar } from "../../../editor/files/file-types";
import { toEditable } from "../../../editor/scripts/stored-text";
import { fileNameOf, joinPath, isWithin, ROOT } from "../../../project/paths";

export const MAX_MATCHES = 2000;
const CONTEXT = 40;
const MAX_SHOWN = 200;

export interface Search {
  readonly text: string;
  readonly matchesCase: boolean;
  readonly isWholeWord: boolean;
  /** Folders, and names such as `*.ts`, with commas between. Empty means the whole project, but for its script templates. */
  readonly within: string;
}

export interface Match {
  readonly path: string;
  readonly line: number;
  readonly column: number;
  /** The line, or the part of a long one that is around the match. */
  readonly excerpt: string;
}

function pathFilter(within: string): (path: string) => boolean {
  const parts = within
    .split(",")
    .map((part) => part.trim())
    .filter(Boolean);
  if (!parts.length) return () => true;
  const tests = parts.map((part) => {
    const [fitsName, fitsPath] = [wildcardMatcher(part), wildcardMatcher(joinPath(ROOT, part))];
    return (path: string) =>
      fitsName(fileNameOf(path)) || fitsPath(path) || isWithin(path, joinPath(ROOT, part));
  });
  return (path) => tests.some((test) => test(path));
}

/** The first match on each line of the project's text files, with their unsaved edits. It stops at `MAX_MATCHES`. */
export function searchFiles({ project: { files }, documents }: Editor, search: Search): Match[] {
  if (!search.text) return [];
  const literal = search.text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
  const source = search.isWholeWord ? `(?<![\\p{L}\\p{N}_])${literal}(?![\\p{L}\\p{N}_])` : literal;
  const pattern = new RegExp(source, search.matchesCase ? "u" : "iu");
  const isWanted = pathFilter(search.within);
  const namesTemplates = search.within
    .split(",")
    .some((part) => files.isTemplate(joinPath(ROOT, part.trim())));
  const entries = files.entries
    .filter(({ path }) => isWanted(path) && !isSidecar(path) && !files.isIgnored(path))
    .filter(({ path }) => !files.isTemplate(path) || namesTemplates)
    // The editor-wide plugins are no part of the project, so they come last.
    .sort((a, b) => Number(!!a.editorWide) - Number(!!b.editorWide) || (a.path < b.path ? -1 : 1));
  const matches: Match[] = [];
  for (const { path, text: stored } of entries) {
    const text = documents.find(path)?.text ?? stored;
    if (!text || !pattern.test(text)) continue;
    for (const [at, line] of toEditable(text).split("\n").entries()) {
      const index = line.search(pattern);
      if (index < 0) continue;
      const from = index > MAX_SHOWN / 2 ? index - CONTEXT : 0;
      const excerpt = (from ? "…" : "") + line.slice(from, from + MAX_SHOWN).trim();
      if (matches.push({ path, line: at + 1, column: index + 1, excerpt }) === MAX_MATCHES) return matches;
    }
  }
  return matches;
}
