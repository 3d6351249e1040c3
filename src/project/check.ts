import "../scene";
import { isKnownClass, lineageOf } from "../core/class-lineage";
import { ENGINE_CLASSES } from "../core/declare";
import { coerce } from "../core/property-info";
import { attributeText, dialectOf, readDocument } from "../format/document";
import { FileError, messageOf, type Problem, problemAt, type SourceText } from "../format/problem";
import { referencesOf } from "../format/resource-text";
import type { FileIndex } from "./file-index";
import { misspellingsIn } from "./misspellings";
import { conversionOf, readUpToDate } from "./older-files";

/** Whether `checkFile` knows a file's format. */
export function isCheckable(path: string): boolean {
  return /\.(tscn|tres|cfg|godot)$/i.test(path);
}

/** What is wrong in a file, found without running any code. With its project's `files`, missing dependencies too. */
export function checkFile(source: SourceText, files?: FileIndex): Problem[] {
  try {
    const conversion = conversionOf(source, files);
    const message = "This is a Godot 3 file. It opens as it is, and saving converts it.";
    const notes = conversion ? [problemAt(source, 0, message, "warning"), ...conversion.notes] : [];
    if (dialectOf(source.path) === "resource")
      return [...notes, ...checkResource(conversion ?? source, files)];
    const document = readDocument(source);
    return [...notes, ...(files ? misspellingsIn(document, files) : [])];
  } catch (error) {
    if (error instanceof FileError) return [error.problem];
    throw error;
  }
}

function checkResource(source: SourceText, files?: FileIndex): Problem[] {
  const text = readUpToDate(source);
  const problems = files ? misspellingsIn(text, files) : [];
  const warn = (offset: number, message: string): unknown =>
    problems.push(problemAt(source, offset, message, "warning"));
  const unknown = new Set<string>();
  const declared = new Set(["."]);
  const instances: string[] = [];
  const mayExist = (path: string): boolean =>
    declared.has(path) || instances.some((root) => !root || `${path}/`.startsWith(`${root}/`));
  for (const section of text.sections) {
    for (const { scope, id, offset } of referencesOf(section)) {
      if (scope === "sub" && text.sub.get(id)!.offset > offset)
        warn(offset, `"${id}" is used above its section, which Godot refuses.`);
    }
    for (const end of section.tag === "connection" ? ["from", "to"] : []) {
      const node = attributeText(section, end)!;
      if (!mayExist(node))
        warn(section.offset, `This connection names "${node}", which is not in the scene.`);
    }
    const [type, path, name, parent] = ["type", "path", "name", "parent"].map((key) =>
      attributeText(section, key),
    );
    if (section.tag === "ext_resource") {
      const target = files?.locate(path!, source.path, attributeText(section, "uid"));
      if (files && !files.has(target!))
        warn(section.offset, `Cannot load ${target}: ${files.whyUnreadable(target!)}`);
      continue;
    }
    if (type && !isKnownClass(type) && !unknown.has(type)) {
      unknown.add(type);
      warn(section.offset, `"${type}" is not a known class. It is kept as it is.`);
    }
    const known = type && lineageOf(type).find((it) => ENGINE_CLASSES.has(it));
    for (const { key, value, offset } of known ? section.entries : []) {
      const info = ENGINE_CLASSES.get(known as string)!.lookup.get(key);
      try {
        if (info && value.kind === "plain") coerce(info, value.value);
      } catch (error) {
        warn(offset, messageOf(error));
      }
    }
    if (section.tag !== "node") continue;
    const own = parent === undefined ? "" : parent === "." ? name! : `${parent}/${name}`;
    if (parent && !mayExist(parent)) {
      warn(section.offset, `The parent "${parent}" of "${name}" is not in the scene.`);
    }
    const isInstance = section.attributes.some(({ key }) => key === "instance");
    if (declared.has(own)) {
      const severity = type || isInstance ? "warning" : "error";
      problems.push(problemAt(source, section.offset, `Two sections describe the node "${own}".`, severity));
    }
    declared.add(own);
    if (isInstance) instances.push(own);
  }
  return problems;
}
