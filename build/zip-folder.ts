import { zipSync } from "fflate";
import fs from "node:fs";
import path from "node:path";
import type { Plugin } from "vite";

/** A fixed time, so that equal files give an equal build. */
const MODIFIED = new Date(2024, 0, 1);

/** Gives the page a folder of the checkout as one file, since a static host cannot list a folder. */
export function zipFolder(folder: string, fileName: string): Plugin {
  let root = "";
  const zip = (): Uint8Array =>
    zipSync(Object.fromEntries(filesIn(path.join(root, folder))), { mtime: MODIFIED });
  return {
    name: `pozzo:zip-${fileName}`,
    apply: (_config, { isSsrBuild }) => !isSsrBuild,
    configResolved: (config) => void (root = config.root),
    generateBundle() {
      this.emitFile({ type: "asset", fileName, source: zip() });
    },
    configureServer({ middlewares }) {
      middlewares.use((request, response, next) =>
        request.url?.endsWith(`/${fileName}`) ? response.end(zip()) : next(),
      );
    },
  };
}

/** Follows links, as a plugin's folder may be one. */
function* filesIn(folder: string, prefix = ""): Iterable<[string, Uint8Array]> {
  for (const name of fs.existsSync(folder) ? fs.readdirSync(folder).sort() : []) {
    if (/^(\.(?!gdignore$)|node_modules$)/.test(name)) continue;
    const file = path.join(folder, name);
    if (fs.statSync(file).isDirectory()) yield* filesIn(file, `${prefix}${name}/`);
    else yield [prefix + name, fs.readFileSync(file)];
  }
}
