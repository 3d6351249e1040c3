import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { TSCONFIG_PATH, tsconfigText, writeDeclarations } from "../../editor/scripts/project-types";
import type { FileMap } from "../../project/archive/unpacking";
import { projectFromTemplate } from "../../project/project-files";
import { onlyArgument, UsageError } from "../arguments";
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
  for (const [file, bytes] of projectFromTemplate(
    filesIn(path.join(samples, values.template)),
    path.basename(target),
  )) {
    const to = path.join(target, file);
    if (fs.existsSync(to)) continue;
    fs.mkdirSync(path.dirname(to), { recursive: true });
    fs.writeFileSync(to, bytes);
  }
  await addTypes(target);
  console.log(`Created a project in ${target}. To edit it, run pozzo in that folder.`);
  return 0;
}

function filesIn(folder: string): FileMap {
  const names = fs.readdirSync(folder, { recursive: true, encoding: "utf8" });
  const files = names.filter((name) => fs.statSync(path.join(folder, name)).isFile());
  return new Map(files.map((name) => [name, fs.readFileSync(path.join(folder, name))]));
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
