import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { ExportError } from "../../editor/export/build-pack";
import { exportSite, type Site } from "../../editor/export/export-site";
import { GENERATOR_TAG, PLAYER_FOLDER } from "../../editor/export/site-page";
import { ROOT } from "../../project/paths";
import { onlyArgument, projectFolder, UsageError } from "../arguments";
import { causeOf } from "../disk/failure";
import { PAGE_DIR } from "../installation";
import { openTerminalEditor } from "../terminal-editor";

/** `pozzo export DIR --out OUT`: writes the game as a static site. */
export default async function exportGame(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { out: { type: "string" } },
  });
  const projectDir = projectFolder(onlyArgument(positionals, "DIR"));
  if (!values.out) throw new UsageError("--out is missing.");
  const out = path.resolve(values.out);
  const folder = folderInProject(projectDir, out);
  if (folder === ROOT) throw new Error(`${out} is the project itself. Give the site a folder of its own.`);
  refuseOthersPage(out);
  const editor = await openTerminalEditor(projectDir);
  // Stays the exit code if an export plugin waits for something that can no longer happen.
  process.exitCode = 1;
  try {
    await editor.start();
    const site = await exportSite(editor, { path: out, folder }, (name) =>
      fs.promises.readFile(path.join(PAGE_DIR, "player", name)),
    );
    const size = [...site.values()].reduce((sum, { length }) => sum + length, 0);
    // Or the editor would take the player for scripts of the project.
    write(folder ? new Map([[`${PLAYER_FOLDER}/.gdignore`, new Uint8Array()], ...site]) : site, out);
    console.log(`Exported ${site.size} files (${Math.ceil(size / 1000).toLocaleString("en")} kB) to ${out}`);
    return 0;
  } catch (error) {
    if (!(error instanceof ExportError)) throw error;
    console.error(`${error.message}\nNothing was exported.`);
    return 1;
  } finally {
    editor.close();
    await editor.whenIdle();
  }
}

function folderInProject(projectDir: string, out: string): string | undefined {
  const parts = path.relative(withoutLinks(projectDir), withoutLinks(out));
  const isOutside = path.isAbsolute(parts) || parts.split(path.sep)[0] === "..";
  return isOutside ? undefined : ROOT + parts.replaceAll(path.sep, "/");
}

function withoutLinks(folder: string): string {
  if (fs.existsSync(folder)) return fs.realpathSync(folder);
  const parent = path.dirname(folder);
  return parent === folder ? folder : path.join(withoutLinks(parent), path.basename(folder));
}

function refuseOthersPage(out: string): void {
  const page = path.join(out, "index.html");
  if (fs.existsSync(page) && !fs.readFileSync(page, "utf8").includes(GENERATOR_TAG))
    throw new Error(`${page} is not from an export, and would be lost. Move it, or choose another folder.`);
}

function write(site: Site, out: string): void {
  for (const [name, bytes] of site) {
    const file = path.join(out, name);
    try {
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, bytes);
    } catch (error) {
      throw new Error(`Cannot write ${file}: ${causeOf(error)}.`, { cause: error });
    }
  }
}
