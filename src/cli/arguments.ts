import fs from "node:fs";
import path from "node:path";
import { FileError, type SourceText } from "../format/problem";
import { causeOf } from "./disk/failure";
import { decodeSource } from "../project/file-store";

/** A mistake in how a command was typed. It ends with exit code 2. */
export class UsageError extends Error {}

/** The one argument that a command takes. */
export function onlyArgument(positionals: string[], name: string): string {
  if (positionals.length !== 1)
    throw new UsageError(
      positionals.length ? `Expected one ${name}, but got ${positionals.length}.` : `${name} is missing.`,
    );
  return positionals[0];
}

/** The full path of a project, given as its folder or its project.godot. */
export function projectFolder(given: string): string {
  const folder = path.resolve(path.basename(given) === "project.godot" ? path.dirname(given) : given);
  if (fs.existsSync(path.join(folder, "project.godot"))) return folder;
  const cause = fs.existsSync(folder)
    ? `${folder} has no project.godot.`
    : `"${given}" is neither a command nor a folder.`;
  throw new Error(`${cause} To make a project, run: pozzo new DIR`);
}

/** A text file that was named on the command line. Throws a `FileError` if it cannot be read. */
export function readSource(file: string): SourceText {
  try {
    return decodeSource(file, fs.readFileSync(file));
  } catch (error) {
    throw error instanceof FileError ? error : FileError.about(file, `Cannot read it: ${causeOf(error)}.`);
  }
}
