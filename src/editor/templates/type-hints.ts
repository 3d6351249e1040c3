import { removeImports, withoutImports } from "./import-lines";
import { afterAngles, afterGroup, afterType, isWord, type Token, tokenize } from "./tokens";

/** Tokens from a colon up to the index after its type. */
type Hint = [colon: number, end: number];

/**
 * A script without the parameter and return types of its functions, nor the imports that only those used.
 * Fields, variables and type declarations keep theirs, and so do exported accessors.
 */
export function removeTypeHints(code: string): string {
  const tokens = tokenize(code);
  const hints = findHints(tokens).sort(([a], [b]) => b - a);
  const bare = hints.reduce(
    (text, [colon, end]) => text.slice(0, tokens[colon - 1].end) + text.slice(tokens[end - 1].end),
    code,
  );
  const wordsOf = (some: Token[]): Set<string> => new Set(some.map(({ text }) => text));
  const inHints = wordsOf(hints.flatMap((hint) => tokens.slice(...hint)));
  const stillUsed = wordsOf(tokenize(withoutImports(bare)));
  return removeImports(bare, (name) => inHints.has(name) && !stillUsed.has(name));
}

function findHints(tokens: readonly Token[]): Hint[] {
  const text = (at: number): string => tokens[at]?.text ?? "";
  const exported = exportedAccessors(tokens);
  const hints: Hint[] = [];

  /** Takes the hints of the function whose parameters open at `open`, if it is one. Gives the index after them. */
  function visitParentheses(open: number, end: number): number {
    const before = text(open - 1);
    // After a `?`, a colon belongs to the condition.
    const result = text(end) === ":" && before !== "?" ? afterType(tokens, end + 1) : end;
    const isNamed = isWord(before) && !/^(async|return|default|yield)$/.test(before);
    const isFunction =
      text(result) === "{"
        ? !/^(if|for|while|switch|catch)$/.test(before)
        : text(result) === "=>" && !isNamed;
    if (!isFunction) {
      visit(open + 1, end - 1);
      return end;
    }
    if (/^[gs]et$/.test(text(open - 2)) && exported.has(before)) return result;
    for (let at = open + 1; at < end - 1;) {
      while (/^(\.\.\.|public|protected|private|readonly)$/.test(text(at))) at++;
      at = afterGroup(tokens, at);
      if (text(at) === "?") at++;
      if (text(at) === ":") hints.push([at, (at = afterType(tokens, at + 1))]);
      const initial = at;
      while (at < end - 1 && text(at) !== ",")
        at = (text(at) === "<" && afterAngles(tokens, at)) || afterGroup(tokens, at);
      visit(initial, at++);
    }
    if (result > end) hints.push([end, result]);
    return result;
  }

  /** The index after the type or the type declaration that starts here, if one does. */
  function afterTypeSyntax(at: number, isClassBody: boolean): number | undefined {
    const [word, before] = [text(at), text(at - 1)];
    if (word === ":" && (isClassBody || /^(let|const|var)$/.test(text(at - 2))))
      return afterType(tokens, at + 1);
    if (word === "<" && isWord(before)) {
      const end = afterAngles(tokens, at);
      return end && /^([({]|extends)$/.test(text(end)) ? end : undefined;
    }
    if (before === "." || !/^[\p{L}_$(]/u.test(text(at + 1))) return undefined;
    if (/^(as|satisfies)$/.test(word) && !isClassBody) return afterType(tokens, at + 1);
    const afterName = text(at + 2) === "<" ? afterAngles(tokens, at + 2) : at + 2;
    if (word === "type" && afterName && text(afterName) === "=") return afterType(tokens, afterName + 1);
    return undefined;
  }

  function visit(from: number, to: number, holdsMembers = false): void {
    let opensMembers = false;
    for (let at = from; at < to;) {
      const { text: word, closer } = tokens[at];
      const skipped = afterTypeSyntax(at, holdsMembers);
      if (/^(class|interface)$/.test(word) && text(at - 1) !== "." && text(at + 1) !== ":")
        opensMembers = true;
      if (skipped) at = skipped;
      else if (closer === undefined) at++;
      else if (word === "(") at = visitParentheses(at, closer + 1);
      else {
        visit(at + 1, closer, word === "{" && opensMembers);
        if (word === "{") opensMembers = false;
        at = closer;
      }
    }
  }

  visit(0, tokens.length);
  return hints;
}

/** The names of the getters and setters that have an export decorator. Their types decide the Variant type. */
function exportedAccessors(tokens: readonly Token[]): Set<string> {
  const text = (at: number): string => tokens[at]?.text ?? "";
  const names = new Set<string>();
  for (let at = 0; at < tokens.length; at++) {
    let isExported = false;
    while (text(at) === "@") {
      for (at++; text(at + 1) === ".";) at += 2;
      isExported ||= text(at).startsWith("export");
      if (text(++at) === "(") at = afterGroup(tokens, at);
    }
    while (isExported && /^(public|protected|private|override)$/.test(text(at))) at++;
    if (isExported && /^[gs]et$/.test(text(at))) names.add(text(at + 1));
  }
  return names;
}
