/** A word, a literal or a sign of TypeScript. */
export interface Token {
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** On an opening bracket: the index of the token that closes it. */
  closer?: number;
}

const SPACE = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y;
const TOKEN = /[\p{L}\d_$#]+|"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|=>|\.\.\.|&&|\|\||[^]/uy;
const PATTERN = /\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+\/\w*/y;
/** A template literal from its start, or from the end of a `${…}`, to its end or the next `${`. */
const TEMPLATE_PART = /[`}](?:\\[^]|\$(?!\{)|[^`\\$])*(?:`|\$\{)?/y;
const BEFORE_PATTERN = /^([(,=:[!&|?{;+\-*%>~^]|=>|&&|\|\||return|case|)$|\$\{$/;

/** Splits code into tokens, without its comments. It is far smaller than the compiler, and checks nothing. */
export function tokenize(code: string): Token[] {
  const tokens: Token[] = [];
  const open: Token[] = [];
  const read = (pattern: RegExp, at: number): string | undefined => {
    pattern.lastIndex = at;
    return pattern.exec(code)?.[0];
  };
  for (let start = read(SPACE, 0)!.length; start < code.length;) {
    const sign = code[start];
    const isTemplate = sign === "`" || (sign === "}" && !!open.at(-1)?.text.endsWith("${"));
    const mayBePattern = sign === "/" && BEFORE_PATTERN.test(tokens.at(-1)?.text ?? "");
    const text = read(isTemplate ? TEMPLATE_PART : mayBePattern ? PATTERN : TOKEN, start) ?? sign;
    const token = { text, start, end: start + text.length };
    const opener = ")]}".includes(sign) && open.pop();
    if (opener) opener.closer = tokens.length;
    if ("([{".includes(sign) || (isTemplate && text.endsWith("${"))) open.push(token);
    tokens.push(token);
    start = token.end + read(SPACE, token.end)!.length;
  }
  return tokens;
}

/** Whether a token is a name, a keyword or a number. */
export function isWord(text: string): boolean {
  return /^[\p{L}\d_$#]/u.test(text);
}

/** The index after a token, or after all that it opens. */
export function afterGroup(tokens: readonly Token[], at: number): number {
  const closer = tokens[at]?.closer;
  return closer === undefined ? at + 1 : afterGroup(tokens, closer);
}

/** The index after the `<…>` that starts at `at`, or undefined if it does not close as one. */
export function afterAngles(tokens: readonly Token[], at: number): number | undefined {
  for (let depth = 0; at < tokens.length && !/^([;)\]}]|&&|\|\|)$/.test(tokens[at].text);) {
    depth += Number(tokens[at].text === "<") - Number(tokens[at].text === ">");
    at = afterGroup(tokens, at);
    if (!depth) return at;
  }
  return undefined;
}

/** The index after the type that starts at `at`. */
export function afterType(tokens: readonly Token[], at: number): number {
  const text = (index: number): string => tokens[index]?.text ?? "";
  let conditions = 0;
  for (;;) {
    while (/^([|&-]|keyof|typeof|readonly|infer|abstract|new|unique|asserts)$/.test(text(at))) at++;
    if (text(at) === "<") at = afterAngles(tokens, at) ?? at;
    // `(a: A) => B` is a type, but in `(): (A | B) => b` the arrow is the function's own.
    const takesParameters =
      text(at) === "(" && (/^([)[{]|\.\.\.)$/.test(text(at + 1)) || /^[:,?)]$/.test(text(at + 2)));
    at = afterGroup(tokens, at);
    if (takesParameters && text(at) === "=>") {
      at++;
      continue;
    }
    while (text(at) === "<" || text(at) === "[") {
      const next = text(at) === "<" ? afterAngles(tokens, at) : afterGroup(tokens, at);
      if (next === undefined) break;
      at = next;
    }
    if (text(at) === "extends") conditions++;
    else if (conditions && text(at) === ":") conditions--;
    else if (!/^([|&.]|is)$/.test(text(at)) && !(conditions && text(at) === "?"))
      return Math.min(at, tokens.length);
    at++;
  }
}
