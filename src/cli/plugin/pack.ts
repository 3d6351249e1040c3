import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { folderNameOf, ownFiles } from "../../editor/assets/find-packages";
import { packTarball, packZip } from "../../editor/assets/pack-plugin";
import { describePackage, PLUGIN_LIMITS } from "../../editor/assets/plugin-package";
import { readFolder, UNLISTED_NAME } from "../../editor/assets/read-folder";
import { readArchive } from "../../project/archive/read-archive";
import { ROOT } from "../../project/paths";
import { onlyArgument } from "../arguments";
import { writeAtomically } from "../disk/atomic-write";
import { DiskStore } from "../disk/disk-store";
import { say } from "./terminal";

/** Hidden files, a repository's libraries, and what earlier packs left. */
const LEFT_OUT = new RegExp(
  `${UNLISTED_NAME.source}|^package-lock\\.json$|-\\d+\\.\\d+\\.\\d+.*\\.(tgz|zip)$`,
);

/** `pozzo plugin pack`: makes a tarball for `npm publish`, or a zip. */
export async function pack(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { zip: { type: "boolean" }, name: { type: "string" }, out: { type: "string", default: "." } },
  });
  const given = positionals.length ? onlyArgument(positionals, "DIR") : ".";
  const dir = path.resolve(given);
  if (!fs.existsSync(path.join(dir, "plugin.cfg")))
    throw new Error(`${dir} is not a plugin: it has no plugin.cfg.`);
  const files = ownFiles(await readFolder(new DiskStore({ projectDir: dir }), ROOT, LEFT_OUT));
  const label = given.replace(/[\\/]+$/, "");
  const isInProject = /^(addons|plugins)$/.test(path.basename(path.dirname(dir)));
  const id = isInProject ? path.basename(dir) : folderNameOf(files, path.basename(dir));
  const plugin = describePackage({
    folder: `${ROOT}addons/${id}`,
    origin: { kind: "archive", name: label },
    files,
    label,
  });
  const { fileName, bytes } = await (values.zip ? packZip(plugin) : packTarball(plugin, values.name));
  // What an install would refuse is better refused here.
  const packed = await readArchive(fileName, bytes, PLUGIN_LIMITS);
  const file = path.join(values.out, fileName);
  fs.mkdirSync(values.out, { recursive: true });
  await writeAtomically(path.resolve(file), bytes);
  say(
    ...[...packed.keys()].map((name) => `  ${name}`),
    `Wrote ${file} (${Math.ceil(bytes.length / 1000)} kB).`,
  );
  const lacks = [
    !plugin.description && 'description="…" in plugin.cfg',
    !plugin.license && 'license="…" in plugin.cfg',
    !plugin.readme && "a README.md",
  ].filter((it) => it !== false);
  if (lacks.length) say(`AssetLib would also show ${new Intl.ListFormat("en").format(lacks)}.`);
  // Without the dot, npm takes a path with one slash for a repository on GitHub.
  if (!values.zip) say(`To publish it, run: npm publish ${path.isAbsolute(file) ? file : `./${file}`}`);
  return 0;
}
