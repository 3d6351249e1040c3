import { parseArgs } from "node:util";
import { dialectOf, readDocument } from "../../format/document";
import { FileError } from "../../format/problem";
import { readResourceText } from "../../format/resource-text";
import { documentToJson } from "../../format/to-json";
import { onlyArgument, readSource } from "../arguments";

/** `pozzo dump FILE`: prints a file's parsed values. */
export default function dump(args: string[]): number {
  const file = onlyArgument(parseArgs({ args, allowPositionals: true }).positionals, "FILE");
  if (!/\.(tscn|tres|cfg|godot|import)$/i.test(file))
    throw FileError.about(file, "Only .tscn, .tres, .cfg, .import and project.godot files can be dumped.");
  const source = readSource(file);
  const document = dialectOf(file) === "resource" ? readResourceText(source) : readDocument(source);
  console.log(JSON.stringify(documentToJson(document), null, 2));
  return 0;
}
