import type { Plugin } from "vite";
import { moduleDeclarations, packageTypes, typeAssets } from "./packs.ts";
import { referenceOf } from "./reference.ts";

function pageAssets(): Record<string, string> {
  return { ...typeAssets(), "reference.json": JSON.stringify(referenceOf(moduleDeclarations())) };
}

/** Gives the page its `types/` folder: the declarations that scripts are checked against, and the class reference. */
export function declarations(): Plugin {
  return {
    name: "pozzo:declarations",
    apply: (_config, { isSsrBuild }) => !isSsrBuild,
    generateBundle() {
      for (const [name, source] of Object.entries(pageAssets()))
        this.emitFile({ type: "asset", fileName: `types/${name}`, source });
    },
    configureServer({ middlewares, watcher }) {
      let assets: Record<string, string> | undefined;
      watcher.on("change", () => (assets = undefined));
      middlewares.use((request, response, next) => {
        const name = /\/types\/(\w+\.json)$/.exec(request.url ?? "")?.[1];
        const text = name && (assets ??= pageAssets())[name];
        if (!text) return next();
        response
          .writeHead(200, { "Content-Type": "application/json", "Cache-Control": "no-cache" })
          .end(text);
      });
    },
  };
}

/** Gives the command line's build its `types/` folder, which package.json's `exports` lead to. */
export function packageDeclarations(): Plugin {
  return {
    name: "pozzo:package-declarations",
    apply: (_config, { isSsrBuild }) => !!isSsrBuild,
    generateBundle() {
      for (const [name, source] of Object.entries(packageTypes()))
        this.emitFile({ type: "asset", fileName: `types/${name}`, source });
    },
  };
}
