import fs from "node:fs";
import path from "node:path";
import { importSource, root } from "./checkout.js";

/** Copies `source` to `target`, writable, unless `target` exists. An interrupted copy leaves no `target`. */
export function copyOnce(source, target) {
  if (fs.existsSync(target)) return;
  fs.mkdirSync(path.dirname(target), { recursive: true });
  const staging = fs.mkdtempSync(`${target}-`);
  try {
    copyContents(source, staging);
    fs.renameSync(staging, target);
  } catch (error) {
    fs.rmSync(staging, { recursive: true, force: true });
    // Another start may have made it meanwhile.
    if (!fs.existsSync(target)) throw new Error(`Cannot copy the sample: ${error.message}`, { cause: error });
  }
}

/** The folder of the user's own copy of the sample project, made on first use. */
export async function sampleProject() {
  const { userConfigDir } = await importSource("src/cli/user-config.ts");
  const copy = path.join(userConfigDir(), "samples", "island");
  copyOnce(path.join(root, "public", "samples", "island"), copy);
  return copy;
}

// `fs.cpSync` would carry over the modes of a read-only checkout.
function copyContents(source, target) {
  for (const entry of fs.readdirSync(source, { withFileTypes: true })) {
    const from = path.join(source, entry.name);
    // npm leaves every .gitignore out of a package, so a sample's goes by another name.
    const to = path.join(target, entry.name === "_gitignore" ? ".gitignore" : entry.name);
    if (entry.isDirectory()) {
      fs.mkdirSync(to);
      copyContents(from, to);
    } else {
      fs.writeFileSync(to, fs.readFileSync(from));
    }
  }
}
