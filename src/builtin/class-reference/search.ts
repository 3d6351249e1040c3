import fuzzysort from "fuzzysort";
import type { ApiMember } from "../../editor/scripts/api-reference";
import type { Page, Reference } from "./reference";

const MAX_HITS = 300;
const MIN_FUZZY_SCORE = 0.4;

/** A page, or a member on it. `name` is the one of its names that matched. */
export interface Hit {
  readonly page: Page;
  readonly member?: ApiMember;
  readonly name: string;
}

/** Without case, spaces and underscores, so that Godot's spelling finds Pozzo's. */
const plain = (text: string): string => text.toLowerCase().replace(/[\s_@()]/g, "");

/** 0 for no match. A whole name beats its start, that beats its middle, and a shorter name a longer one. */
function scoreOf(needle: string, name: string): number {
  const text = plain(name);
  const at = text.indexOf(needle);
  return at < 0 ? 0 : (text === needle ? 4 : at === 0 ? 2 : 1) + needle.length / text.length;
}

function bestOf(needle: string, item: Page | ApiMember): { name: string; score: number } {
  const names = [item.name, ...(item.aliases ?? [])];
  const scored = names.map((name, at) => ({ name, score: scoreOf(needle, name) * (at ? 0.95 : 1) }));
  return scored.reduce((best, it) => (it.score > best.score ? it : best));
}

/** What a query finds, best first. `Button.add_child` looks in one class and its ancestors. */
export function search(reference: Reference, query: string): Hit[] {
  const [, scope, rest] = /^(?:([^.]+)\.)?(.*)$/s.exec(query.trim())!;
  const needle = plain(rest);
  const { pages } = reference;
  if (!scope && !needle)
    return pages.filter(({ kind }) => kind !== "kept").map((page) => ({ page, name: page.name }));
  const owner = scope ? pages.find(({ name }) => plain(name) === plain(scope)) : undefined;
  const hits: (Hit & { score: number })[] = [];
  for (const page of owner ? [owner, ...reference.ancestorsOf(owner)] : pages) {
    const { name, score } = bestOf(needle, page);
    const guess = score || (fuzzysort.single(needle, page.name)?.score ?? 0);
    if (!owner && guess >= MIN_FUZZY_SCORE)
      hits.push({ page, name, score: guess + (!score ? 0 : page.kind === "kept" ? 0.2 : 0.6) });
    for (const member of page.members) {
      const match = bestOf(needle, member);
      if (match.score && member.kind !== "constructor") hits.push({ page, member, ...match });
    }
  }
  return hits.sort((a, b) => b.score - a.score).slice(0, MAX_HITS);
}
