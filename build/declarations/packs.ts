import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { COMPILER_OPTIONS } from "../../src/editor/scripts/type-packs.ts";
import { emitDeclarations } from "./emit.ts";
import { rollUp } from "./roll-up.ts";

const ROOT = fileURLToPath(new URL("../..", import.meta.url)).replaceAll("\\", "/");
const MODULES = [
  { name: "pozzo", source: "src/scripting/api.ts", file: "pozzo.d.ts" },
  { name: "pozzo/editor", source: "src/editor/api.ts", file: "pozzo/editor.d.ts" },
  { name: "pozzo/test", source: "src/test-kit/api.ts", file: "pozzo/test.d.ts" },
];
const STYLE_SHEETS =
  '/** Importing a style sheet applies it, until the script is unloaded. */\ndeclare module "*.css" {}\n';

type Files = Record<string, string>;

/** The files of the page's `types/` folder: each pack that src/editor/scripts/type-packs.ts names, and their stamps. */
export function typeAssets(): Files {
  const packs = {
    pozzo: cachedPozzoPack(),
    react: {
      ...packageFiles("@types/react", "react", ["index.d.ts", "jsx-runtime.d.ts"]),
      ...packageFiles("@types/react-dom", "react-dom", ["index.d.ts", "client.d.ts"]),
      ...packageFiles("csstype", "csstype", ["index.d.ts"]),
    },
    three: {
      ...packageFiles("@types/three", "three", ["index.d.ts"]),
      ...packageFiles("@types/webxr", "webxr", ["index.d.ts"]),
    },
    standard: packageFiles(
      "typescript",
      "typescript",
      ["es2023", "esnext.decorators", "dom", "dom.iterable"].map((name) => `lib/lib.${name}.d.ts`),
    ),
  };
  const texts = Object.entries(packs).map(([name, files]) => [name, JSON.stringify(files)]);
  const stamps = Object.fromEntries(texts.map(([name, text]) => [name, hashOf([text])]));
  return Object.fromEntries(
    [...texts, ["stamps", JSON.stringify(stamps)]].map(([name, text]) => [`${name}.json`, text]),
  );
}

/** The declarations of each module that scripts import, by its name. */
export function moduleDeclarations(): Files {
  const files = cachedPozzoPack();
  return Object.fromEntries(MODULES.map(({ name, file }) => [name, files[file]]));
}

/** What a plugin's own repository gets from the npm package: the declarations, and a tsconfig.json to extend. */
export function packageTypes(): Files {
  const files = cachedPozzoPack();
  // There, modules are found in node_modules.
  const { paths, typeRoots, ...compilerOptions } = COMPILER_OPTIONS;
  return {
    ...files,
    "pozzo.d.ts": `/// <reference path="./style-sheets.d.ts" />\n${files["pozzo.d.ts"]}`,
    "tsconfig.json": `${JSON.stringify({ compilerOptions }, null, 2)}\n`,
  };
}

function cachedPozzoPack(): Files {
  const cache = path.join(ROOT, "node_modules/.cache/pozzo", `declarations-${hashOf([ROOT])}.json`);
  const cached = readCache(cache);
  if (cached && cached.stamp === stampOf(cached.sources)) return cached.files;
  const emitted = emitDeclarations(MODULES.map(({ source }) => ROOT + source));
  const texts = rollUp(
    emitted,
    MODULES.map(({ name, source }) => ({ name, path: ROOT + source.replace(/ts$/, "d.ts") })),
  );
  const files = Object.fromEntries([
    ...MODULES.map(({ file }, at) => [file, texts[at]]),
    ["style-sheets.d.ts", STYLE_SHEETS],
  ]);
  const sources = [...emitted.keys()].flatMap((file) =>
    ["ts", "tsx"].map((ending) => file.replace(/d\.ts$/, ending)),
  );
  fs.mkdirSync(path.dirname(cache), { recursive: true });
  fs.writeFileSync(cache, JSON.stringify({ stamp: stampOf(sources), sources, files }));
  return files;
}

function readCache(file: string): { stamp: string; sources: string[]; files: Files } | undefined {
  try {
    return JSON.parse(fs.readFileSync(file, "utf8"));
  } catch {
    return undefined;
  }
}

function stampOf(sources: readonly string[]): string {
  const own = ["emit", "roll-up", "packs"].map((name) => `${ROOT}build/declarations/${name}.ts`);
  return hashOf([ts.version, ...[...own, ...sources].map((file) => ts.sys.readFile(file) ?? "")]);
}

function hashOf(texts: readonly string[]): string {
  return createHash("sha256").update(texts.join("\0")).digest("hex").slice(0, 16);
}

/** A package's licence, and the declaration files that some of its files lead to, placed in `folder`. */
function packageFiles(name: string, folder: string, starts: readonly string[]): Files {
  const read = (file: string): string | undefined =>
    ts.sys.readFile(path.join(ROOT, "node_modules", name, file));
  const files: Files = { [`${folder}/LICENSE`]: read("LICENSE") ?? read("LICENSE.txt")! };
  const found = new Set(starts);
  for (const file of found) {
    const text = (files[`${folder}/${file}`] = read(file)!);
    const { importedFiles, referencedFiles, libReferenceDirectives } = ts.preProcessFile(text);
    const targets = [
      ...importedFiles
        .filter(({ fileName }) => fileName.startsWith("."))
        .map(({ fileName }) => fileName.replace(/(\.js)?$/, ".d.ts")),
      ...referencedFiles.map(({ fileName }) => fileName),
      ...libReferenceDirectives.map(({ fileName }) => `lib.${fileName}.d.ts`),
    ].map((target) => path.posix.join(path.posix.dirname(file), target));
    for (const target of targets) if (!found.has(target) && read(target) !== undefined) found.add(target);
  }
  return files;
}
