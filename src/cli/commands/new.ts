import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { TSCONFIG_PATH, tsconfigText, writeDeclarations } from "../../editor/scripts/project-types";
import { ConfigText } from "../../format/config-text";
import { onlyArgument, readSource, UsageError } from "../arguments";
import { DiskStore } from "../disk/disk-store";
import { PAGE_DIR } from "../installation";

/** `pozzo new DIR`: copies a template into a folder that is new or empty. */
export default async function create(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { template: { type: "string", default: "3d" } },
  });
  const given = onlyArgument(positionals, "DIR");
  const target = path.resolve(given);
  const samples = path.join(PAGE_DIR, "samples");
  const templates = fs.readdirSync(samples);
  if (!templates.includes(values.template))
    throw new UsageError(`There is no template "${values.template}". Choose from ${templates.join(", ")}.`);
  if (
    fs.existsSync(target) &&
    (!fs.statSync(target).isDirectory() || fs.readdirSync(target).some((name) => !name.startsWith(".")))
  ) {
    throw new Error(`${target} is not an empty folder. Nothing was written.`);
  }
  const template = path.join(samples, values.template);
  for (const file of fs.readdirSync(template, { recursive: true, encoding: "utf8" })) {
    // npm leaves every .gitignore out of a package, so a template's goes by another name.
    const name = file === "_gitignore" ? ".gitignore" : file;
    const [from, to] = [path.join(template, file), path.join(target, name)];
    if (!fs.statSync(from).isFile() || fs.existsSync(to)) continue;
    fs.mkdirSync(path.dirname(to), { recursive: true });
    // Not copyFile, which would carry over the mode of a read-only installation.
    fs.writeFileSync(to, fs.readFileSync(from));
  }
  const settings = path.join(target, "project.godot");
  fs.writeFileSync(
    settings,
    new ConfigText(readSource(settings)).with("application", "config/name", path.basename(target)).document
      .text,
  );
  await addTypes(target);
  console.log(`Created a project in ${target}. To edit it, run pozzo in that folder.`);
  return 0;
}

async function addTypes(projectDir: string): Promise<void> {
  const store = new DiskStore({ projectDir });
  const read = async (name: string): Promise<Record<string, string>> =>
    JSON.parse(await fs.promises.readFile(path.join(PAGE_DIR, "types", `${name}.json`), "utf8"));
  try {
    await store.write(TSCONFIG_PATH, tsconfigText());
    await writeDeclarations(store, read, ["pozzo", "react", "three"]);
  } finally {
    await store.close();
  }
}
