import { attributeOf, attributeText, readDocument, type Section, type TextDocument } from "./document";
import { type Reference, referencesIn } from "./literal";
import { FileError, type SourceText } from "./problem";

/** A .tscn or .tres file whose structure holds: headings are whole and every reference has a target. */
export interface ResourceText extends TextDocument {
  readonly header: Section;
  readonly isScene: boolean;
  /** 2 is Godot 3's; 3 and 4 are Godot 4's. */
  readonly format: number;
  /** `[ext_resource]` and `[sub_resource]` sections by id. */
  readonly ext: ReadonlyMap<string, Section>;
  readonly sub: ReadonlyMap<string, Section>;
}

const NEWEST_FORMAT = 4;
const REQUIRED = new Map([
  ["ext_resource", ["id", "path"]],
  ["sub_resource", ["id", "type"]],
  ["node", ["name"]],
  ["connection", ["signal", "from", "to", "method"]],
  ["editable", ["path"]],
]);

/** Reads and checks a scene or resource file. Throws a `FileError` at the first fault. */
export function readResourceText(source: SourceText): ResourceText {
  const document = readDocument(source, "resource");
  const fail = (at: { offset: number }, message: string): never => {
    throw FileError.at(source, at.offset, message);
  };
  const header = document.sections[0] ?? fail({ offset: 0 }, "The file is empty.");
  const isScene = header.tag === "gd_scene";
  if (!isScene && header.tag !== "gd_resource")
    fail(header, "The file must start with [gd_scene] or [gd_resource].");
  const format = Number(attributeText(header, "format") ?? 3);
  if (!(format <= NEWEST_FORMAT))
    fail(header, `Pozzo reads formats up to ${NEWEST_FORMAT}, and this is ${format}.`);

  const ids = { ext: new Map<string, Section>(), sub: new Map<string, Section>() };
  for (const section of document.sections) {
    const missing = REQUIRED.get(section.tag)?.find((key) => attributeText(section, key) === undefined);
    if (missing) fail(section, `This [${section.tag}] heading has no "${missing}".`);
    const byId = section.tag === "ext_resource" ? ids.ext : section.tag === "sub_resource" && ids.sub;
    if (!byId) continue;
    const id = attributeText(section, "id")!;
    if (byId.has(id)) fail(section, `The id "${id}" is given to two [${section.tag}] sections.`);
    byId.set(id, section);
  }
  for (const reference of document.sections.flatMap(referencesOf)) {
    if (reference.scope === "path" || ids[reference.scope].has(reference.id)) continue;
    fail(reference, `No [${reference.scope}_resource] in this file has the id "${reference.id}".`);
  }

  const body = document.sections.filter(({ tag }) => tag === (isScene ? "node" : "resource"));
  if (!body.length)
    fail(header, isScene ? "The scene has no root node." : "The file has no [resource] section.");
  if (isScene) {
    for (const section of body) {
      const name = attributeText(section, "name");
      const isRoot = !attributeOf(section, "parent");
      if (isRoot && section !== body[0])
        fail(section, `"${name}" has no parent, but a scene has only one root.`);
      if (!isRoot && section === body[0])
        fail(section, `"${name}" comes first, so it is the root and takes no parent.`);
    }
  }
  return { ...document, header, isScene, format, ...ids };
}

/** Every reference in a section's heading and lines. */
export function referencesOf(section: Section): Reference[] {
  const found: Reference[] = [];
  for (const { value } of section.attributes) referencesIn(value, found);
  for (const { value } of section.entries) referencesIn(value, found);
  return found;
}
