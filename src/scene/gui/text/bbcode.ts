import { Color } from "../../../variant";
import type { RichDocument, TextStyle } from "./rich-document";

interface Tag {
  readonly name: string;
  /** What follows the name and an equals sign. */
  readonly value: string | undefined;
  readonly options: ReadonlyMap<string, string>;
}

const ALIGNMENTS = ["left", "center", "right", "fill"];
const CHARACTERS = new Map([
  ["lb", "["],
  ["rb", "]"],
  ["br", "\n"],
]);
const NO_COLOR = new Color(-1, -1, -1);

/** Adds BBCode to a document. A tag that is unknown, malformed or closed out of turn stays text. */
export function appendBbcode(document: RichDocument, source: string): void {
  const brackets = /\[([^[\]\n]*)\]/g;
  let done = 0;
  /** The text from here to the next tag. */
  const peek = (): string => {
    const end = source.indexOf("[", done);
    return source.slice(done, end < 0 ? undefined : end);
  };
  for (let match; (match = brackets.exec(source)); brackets.lastIndex = done) {
    const [whole, inside] = match;
    document.addText(source.slice(done, match.index));
    done = match.index + whole.length;
    const tag = readTag(inside);
    const style = tag && styleOf(tag, peek);
    if (inside.startsWith("/") && inside.slice(1) === document.openTag) document.pop();
    else if (CHARACTERS.has(inside)) document.addText(CHARACTERS.get(inside)!);
    else if (tag?.name === "img" && source.startsWith("[/img]", done + peek().length)) {
      const path = peek();
      const [width, height] = tag.value?.split("x") ?? [tag.options.get("width"), tag.options.get("height")];
      document.add({ source: path.trim(), width: lengthOf(width), height: lengthOf(height) });
      done += `${path}[/img]`.length;
    } else if (style) {
      document.push(tag.name, style);
      if (style.list && source[done] === "\n") done++;
    } else document.addText(whole);
  }
  document.addText(source.slice(done));
}

function readTag(inside: string): Tag | undefined {
  const match = /^([a-z_]+)(?:=(.*)| (.*))?$/.exec(inside);
  if (!match) return undefined;
  const [, name, value, rest = ""] = match as (string | undefined)[];
  const options = [...rest.matchAll(/(?:^| )(\w+)=("[^"]*"|\S*)/g)];
  // `[i am no tag]` is prose.
  if (rest && !options.length) return undefined;
  return {
    name: name!,
    value: value && unquote(value),
    options: new Map(options.map(([, key, text]) => [key, unquote(text)])),
  };
}

function styleOf({ name, value, options }: Tag, contentOf: () => string): TextStyle | undefined {
  switch (name) {
    case "b":
      return { bold: true };
    case "i":
      return { italic: true };
    case "u":
      return { underline: true };
    case "s":
      return { strikethrough: true };
    case "code":
      return { mono: true };
    case "color":
    case "bgcolor": {
      if (value === undefined) return undefined;
      const color = Color.fromString(value.trim(), NO_COLOR);
      return color === NO_COLOR ? {} : { [name]: color };
    }
    case "font_size":
      return lengthOf(value) ? { fontSize: lengthOf(value) } : undefined;
    case "url":
      return { link: { meta: value ?? options.get("href") ?? contentOf() } };
    case "hint":
      return value === undefined ? undefined : { hint: value };
    case "p":
      return { alignment: Math.max(0, ALIGNMENTS.indexOf(options.get("align") ?? "")) };
    case "indent":
      return { indent: 1 };
    case "ul":
      return { indent: 1, list: { marker: options.get("bullet") ?? "•", isOrdered: false, count: 0 } };
    case "ol":
      return { indent: 1, list: { marker: options.get("type") ?? "1", isOrdered: true, count: 0 } };
    default:
      return ALIGNMENTS.includes(name) ? { alignment: ALIGNMENTS.indexOf(name) } : undefined;
  }
}

const unquote = (text: string): string => text.replace(/^(["'])(.*)\1$/, "$2");
const lengthOf = (text: string | undefined): number => Math.max(0, parseInt(text ?? "") || 0);
