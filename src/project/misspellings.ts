import { attributeText, dialectOf, type TextDocument } from "../format/document";
import { stringsOf } from "../format/literal";
import { type Problem, problemAt } from "../format/problem";
import type { FileIndex } from "./file-index";

/** Warns of the paths in a scene, resource or config file that lead to their file only if letter case is ignored. */
export function misspellingsIn(document: TextDocument, files: FileIndex): Problem[] {
  const problems: Problem[] = [];
  const check = (offset: number, path: string, uid?: string): void => {
    const message = files.misspelling(path, document.path, uid);
    if (message) problems.push(problemAt(document, offset, message, "warning"));
  };
  const dialect = dialectOf(document.path);
  for (const section of document.sections) {
    if (section.tag === "ext_resource")
      check(section.offset, attributeText(section, "path") ?? "", attributeText(section, "uid"));
    for (const { key, value, offset } of dialect === "resource" ? [] : section.entries) {
      const texts =
        value.kind === "plain" && typeof value.value === "string" ? [value.value] : stringsOf(value);
      for (const text of texts)
        if (/^\*?res:\/\//.test(text) || (dialect === "handwritten" && key === "script"))
          check(offset, text.replace(/^\*/, ""));
    }
  }
  return problems;
}
