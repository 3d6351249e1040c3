export const CASES = [
  "Keep",
  "PascalCase",
  "camelCase",
  "snake_case",
  "kebab-case",
  "UPPER CASE",
  "lower case",
] as const;

/** How to make new names. `replace`, `prefix` and `suffix` may hold `{n}`, `{name}`, `{type}` and `{parent}`. */
export interface Rules {
  readonly find: string;
  readonly replace: string;
  readonly isRegex: boolean;
  readonly matchCase: boolean;
  readonly prefix: string;
  readonly suffix: string;
  readonly letterCase: (typeof CASES)[number];
  readonly start: number;
  readonly step: number;
  readonly digits: number;
}

/** What the placeholders stand for, other than the counter. */
export interface Subject {
  readonly name: string;
  readonly type: string;
  readonly parent: string;
}

/** The new name of each subject. Throws a `SyntaxError` for a bad regular expression. */
export function newNames(subjects: readonly Subject[], rules: Rules): string[] {
  const source = rules.isRegex ? rules.find : rules.find.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const pattern = rules.find ? new RegExp(source, rules.matchCase ? "g" : "gi") : undefined;
  // In a replacement, `$` is special unless doubled.
  const plain = (text: string): string => text.replaceAll("$", "$$$$");
  return subjects.map((subject, at) => {
    const count = rules.start + at * rules.step;
    const values = {
      ...subject,
      n: (count < 0 ? "-" : "") + String(Math.abs(count)).padStart(rules.digits, "0"),
    };
    const fill = (text: string, escape = (value: string) => value): string =>
      text.replace(/\{(n|name|type|parent)\}/g, (_, key: keyof typeof values) => escape(values[key]));
    const stem = pattern
      ? subject.name.replace(pattern, fill(rules.isRegex ? rules.replace : plain(rules.replace), plain))
      : fill(rules.replace) || subject.name;
    return inCase(fill(rules.prefix) + stem + fill(rules.suffix), rules.letterCase).trim();
  });
}

function inCase(name: string, letterCase: Rules["letterCase"]): string {
  // "HTTPRequest2" has the words HTTP and Request2, and "Sprite2D" has Sprite and 2D.
  const words = name
    .split(/[\s_-]+|(?<=\p{Ll})(?=\p{Lu}|[23]D(?!\p{Ll}))|(?<=[\p{Lu}\d])(?=\p{Lu}\p{Ll})/u)
    .filter(Boolean)
    .map((word) => word.toLowerCase());
  const capital = (word: string): string => word.replace(/^[23]d$|^./u, (start) => start.toUpperCase());
  switch (letterCase) {
    case "Keep":
      return name;
    case "PascalCase":
      return words.map(capital).join("");
    case "camelCase":
      return words.map((word, at) => (at ? capital(word) : word)).join("");
    case "snake_case":
      return words.join("_");
    case "kebab-case":
      return words.join("-");
    case "UPPER CASE":
      return name.toUpperCase();
    case "lower case":
      return name.toLowerCase();
  }
}
