import { attributeText, type Section } from "../../format/document";
import { problemAt, type SourceText } from "../../format/problem";
import { quote } from "../../format/write-value";
import type { Conversion, Neighbours } from "../older-files";
import { classNameFor } from "./class-names";
import { signalNameFor } from "./class-rules";
import { type Addition, DraftFile, joinNodePaths } from "./draft-file";
import { respell } from "./respell";

/** Text, with the place in the user's file that it comes from. */
type Piece = [offset: number, text: string];

const WITH_VALUES = ["node", "sub_resource", "resource"];

/** A Godot 3 scene or resource as Godot 4 would have it. Throws a `FileError` if the text is broken. */
export function convertResource(source: SourceText, neighbours?: Neighbours): Conversion {
  const file = new DraftFile(source, neighbours);
  const { sections, header, trailer, lineEnd } = file.text;
  const drafts = sections.map((section) =>
    WITH_VALUES.includes(section.tag) ? file.draftOf(section) : undefined,
  );
  const waiting = new Set(file.additions);
  const added = (isDue: (addition: Addition) => boolean): Piece[] =>
    [...waiting].filter(isDue).flatMap((addition): Piece[] => {
      waiting.delete(addition);
      const { tag, heading, draft } = addition;
      return [[draft.offset, `${lineEnd}${lineEnd}[${tag} ${heading}]`], ...draft.print()];
    });
  const pieces = sections.flatMap((section, at): Piece[] => {
    const draft = drafts[at];
    const isBody = section.tag !== "sub_resource";
    const above = draft && waiting.size ? added(({ tag }) => tag === "ext_resource") : [];
    if (draft && waiting.size) above.push(...added(({ user }) => isBody || user === draft));
    const lines =
      draft?.print() ??
      section.entries.map(({ offset, lead, head, value, tail }): Piece => [
        offset,
        lead + head + respell(value.text) + tail,
      ]);
    const count = section === header ? file.text.ext.size + file.text.sub.size + file.additions.length : 0;
    return [...above, [section.offset, section.lead + headingOf(file, section, count)], ...lines];
  });
  const notes = file.notes.sort(([a], [b]) => a - b);
  return {
    path: source.path,
    text: pieces.map(([, text]) => text).join("") + trailer,
    origin: { text: source.text, offsetOf: originsOf(pieces) },
    notes: notes.map(([offset, message]) => problemAt(source, offset, message, "warning")),
  };
}

/** Gives the function from an offset in the joined pieces to one in the user's file. */
function originsOf(pieces: readonly Piece[]): (offset: number) => number {
  let end = 0;
  const [origins, ends] = [pieces.map(([origin]) => origin), pieces.map(([, text]) => (end += text.length))];
  return (offset) => {
    let [low, high] = [0, ends.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (ends[middle] > offset) high = middle;
      else low = middle + 1;
    }
    return origins[low];
  };
}

function headingOf(file: DraftFile, section: Section, resourceCount: number): string {
  const attributes = new Map(section.attributes.map(({ key, value }) => [key, respell(value.text)]));
  const text = (key: string): string => attributeText(section, key) ?? "";
  const update = (key: string, value: string): unknown => attributes.has(key) && attributes.set(key, value);
  update("id", quote(text("id")));
  const groups = section.attributes.find(({ key }) => key === "groups")?.value;
  if (groups?.kind === "array") update("groups", `[${groups.items.map((item) => item.text).join(", ")}]`);
  if (section === file.text.header) {
    const main = file.text.sections.find(({ tag }) => tag === "resource");
    if (main) update("type", quote(file.draftOf(main).className));
    update("load_steps", String(resourceCount + 1));
    update("format", "3");
  } else if (section.tag === "ext_resource") {
    const isFontFile = text("type") === "DynamicFontData" && !text("path").endsWith(".tres");
    update("type", quote(isFontFile ? "FontFile" : classNameFor(text("type"))));
    // Godot 4 puts the type first.
    for (const key of ["path", "id"]) {
      const value = attributes.get(key)!;
      attributes.delete(key);
      attributes.set(key, value);
    }
    if (/\.(gd|cs|vs|gdns|shader|gdshader)$/.test(text("path")))
      file.note(section.offset, `The code in ${text("path")} is not converted.`);
  } else if (section.tag === "connection") {
    const className = file.nodeAt(joinNodePaths(text("from"), ""))?.className ?? "";
    const signal = signalNameFor(className, text("signal"));
    if (signal) update("signal", quote(signal));
    else file.note(section.offset, `Godot 4's ${className} has no signal like "${text("signal")}".`);
    update("binds", ` ${attributes.get("binds")}`);
  } else if (WITH_VALUES.includes(section.tag)) update("type", quote(file.draftOf(section).className));
  return section.open + [...attributes].map(([key, value]) => ` ${key}=${value}`).join("") + section.close;
}
