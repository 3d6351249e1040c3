import "../scene";
import { isKnownClass } from "../core/class-lineage";
import { attributeText, dialectOf, readDocument } from "../format/document";
import { FileError, type Problem, problemAt, type SourceText } from "../format/problem";
import { readResourceText } from "../format/resource-text";
import type { FileIndex } from "./file-index";

/** Whether `checkFile` knows a file's format. */
export function isCheckable(path: string): boolean {
  return /\.(tscn|tres|cfg|godot)$/i.test(path);
}

/** What is wrong in a file, found without running any code. With its project's `files`, missing dependencies too. */
export function checkFile(source: SourceText, files?: FileIndex): Problem[] {
  try {
    if (dialectOf(source.path) === "resource") return checkResource(source, files);
    readDocument(source);
    return [];
  } catch (error) {
    if (error instanceof FileError) return [error.problem];
    throw error;
  }
}

function checkResource(source: SourceText, files?: FileIndex): Problem[] {
  const text = readResourceText(source);
  const problems: Problem[] = [];
  const warn = (offset: number, message: string): unknown =>
    problems.push(problemAt(source, offset, message, "warning"));
  if (text.format < 3) warn(text.header.offset, "This is a Godot 3 file, which the editor does not open.");
  const unknown = new Set<string>();
  const declared = new Set(["."]);
  const instances: string[] = [];
  for (const section of text.sections) {
    const [type, path, name, parent] = ["type", "path", "name", "parent"].map((key) =>
      attributeText(section, key),
    );
    if (section.tag === "ext_resource") {
      const target = files?.resolve(path!, source.path, attributeText(section, "uid"));
      if (files && !files.has(target!))
        warn(section.offset, `Cannot load ${target}: ${files.whyUnreadable(target!)}`);
      continue;
    }
    if (type && text.format >= 3 && !isKnownClass(type) && !unknown.has(type)) {
      unknown.add(type);
      warn(section.offset, `"${type}" is not a known class. It is kept as it is.`);
    }
    if (section.tag !== "node") continue;
    const own = parent === undefined ? "" : parent === "." ? name! : `${parent}/${name}`;
    if (
      parent &&
      !declared.has(parent) &&
      !instances.some((root) => !root || `${parent}/`.startsWith(`${root}/`))
    ) {
      warn(section.offset, `The parent "${parent}" of "${name}" is not in the scene.`);
    }
    if (declared.has(own)) warn(section.offset, `Two nodes have the path "${own}".`);
    declared.add(own);
    if (section.attributes.some(({ key }) => key === "instance")) instances.push(own);
  }
  return problems;
}
