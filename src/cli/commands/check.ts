import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { FileError, formatProblem, type Problem } from "../../format/problem";
import { checkFile, isCheckable } from "../../project/check";
import "../../project/godot3/on-demand";
import { prepareConverter } from "../../project/older-files";
import { FileIndex } from "../../project/file-index";
import { isWithin, ROOT } from "../../project/paths";
import { readSource, UsageError } from "../arguments";
import { DiskStore } from "../disk/disk-store";
import { BUNDLED_PLUGINS_DIR } from "../installation";

const indexes = new Map<string, FileIndex>();

/** `pozzo check PATH…`: reports what is wrong in projects, folders or single files. */
export default async function check(args: string[]): Promise<number> {
  const { positionals } = parseArgs({ args, allowPositionals: true });
  if (!positionals.length) throw new UsageError("PATH is missing.");
  const results: Problem[][] = [];
  for (const given of positionals) results.push(...(await checkPath(given)));
  const problems = results.flat();
  for (const problem of problems) console.log(formatProblem(problem));
  const errors = problems.filter(({ severity }) => severity === "error").length;
  console.log(`Files: ${results.length}. Errors: ${errors}. Warnings: ${problems.length - errors}.`);
  return errors ? 1 : 0;
}

/** The problems of each file at or below a path. */
async function checkPath(given: string): Promise<Problem[][]> {
  const full = path.resolve(given);
  const isFolder = fs.existsSync(full) && fs.statSync(full).isDirectory();
  const project = projectAbove(isFolder ? full : path.dirname(full));
  if (isFolder && !project) {
    const inside = fs
      .readdirSync(full, { withFileTypes: true })
      .filter((it) => !/^(\.|node_modules$)/.test(it.name));
    const results: Problem[][] = [];
    for (const it of inside)
      if (it.isDirectory() || isCheckable(it.name))
        results.push(...(await checkPath(path.join(given, it.name))));
    return results;
  }
  const files = project === undefined ? undefined : await indexOf(project);
  const inProject =
    ROOT +
    path
      .relative(project ?? full, full)
      .split(path.sep)
      .join("/");
  if (!isFolder) return [await checkOne(given, files && inProject, files)];
  const checks = files!.entries
    .filter(
      (it) =>
        it.kind === "file" &&
        !it.editorWide &&
        isWithin(it.path, inProject) &&
        isCheckable(it.path) &&
        !files!.isIgnored(it.path),
    )
    .map((it) => it.path)
    .sort()
    .map((file) => checkOne(path.join(given, file.slice(inProject.length)), file, files));
  return Promise.all(checks);
}

async function checkOne(
  file: string,
  inProject: string | undefined,
  files: FileIndex | undefined,
): Promise<Problem[]> {
  try {
    const { text } = readSource(file);
    await prepareConverter([{ path: file, text }]);
    if (!isCheckable(file))
      throw FileError.about(file, "Only .tscn, .tres, .cfg and project.godot files can be checked.");
    return checkFile({ path: inProject ?? file, text }, files).map((problem) => ({ ...problem, path: file }));
  } catch (error) {
    if (error instanceof FileError) return [error.problem];
    throw error;
  }
}

function projectAbove(folder: string): string | undefined {
  if (fs.existsSync(path.join(folder, "project.godot"))) return folder;
  return folder === path.dirname(folder) ? undefined : projectAbove(path.dirname(folder));
}

async function indexOf(projectDir: string): Promise<FileIndex> {
  if (!indexes.has(projectDir)) {
    const files = new FileIndex(new DiskStore({ projectDir, pluginsDir: BUNDLED_PLUGINS_DIR }));
    await files.open();
    indexes.set(projectDir, files);
  }
  return indexes.get(projectDir)!;
}
