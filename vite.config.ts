import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";
import { bundlePlayer } from "./build/bundle-player.ts";
import { declarations, packageDeclarations } from "./build/declarations/plugin.ts";
import { engineDecorators } from "./build/engine-decorators.ts";
import { playerConfig, servePlayer } from "./build/player.ts";
import { zipFolder } from "./build/zip-folder.ts";
import manifest from "./package.json" with { type: "json" };

// `vite build` makes the page with its player, `--mode player` the player alone, and `vite build --ssr src/cli/main.ts` makes the command line.
export default defineConfig(({ isSsrBuild, mode }) =>
  mode === "player"
    ? playerConfig()
    : {
        plugins: [
          engineDecorators(),
          declarations(),
          packageDeclarations(),
          react(),
          servePlayer(),
          bundlePlayer(),
          zipFolder("public/samples", "templates.zip"),
          zipFolder("plugins", "plugins.zip"),
          zipFolder("catalogue", "catalogue.zip"),
        ],
        base: "./",
        worker: { format: "es" },
        // An installed package has only its `dependencies`, so all else goes in the bundle.
        ssr: isSsrBuild ? { noExternal: true, external: Object.keys(manifest.dependencies) } : {},
        build: {
          target: "es2022",
          outDir: isSsrBuild ? "dist/cli" : "dist/editor",
          copyPublicDir: !isSsrBuild,
          license: { fileName: "licenses.md" },
          chunkSizeWarningLimit: 4000,
        },
        test: {
          include: ["src/**/*.test.{ts,tsx}", "scripts/**/*.test.js", "build/**/*.test.ts"],
          testTimeout: 30_000,
          maxWorkers: "100%",
        },
      },
);
