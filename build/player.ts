import { build, type Plugin, type Rolldown, type UserConfig } from "vite";
import { engineDecorators } from "./engine-decorators.ts";

/** The module that starts each part of the player. */
const PARTS = {
  frame: "src/player/frame.ts",
  site: "src/player/site.ts",
  react: "src/player/react-library.ts",
  longText: "src/player/long-text-classes.ts",
  three: "src/player/three-library.ts",
  space3D: "src/player/space-3d.ts",
  png: "src/scene/resources/image-png.ts",
  models: "src/project/gltf/import-model.ts",
  shapes: "src/player/physics-classes.ts",
  physics2D: "src/backends/physics/start-physics-2d.ts",
  physics3D: "src/backends/physics/start-physics-3d.ts",
};

/** Builds what games run on: flat files with fixed names, and none of the inspector's help texts. */
export function playerConfig(): UserConfig {
  return {
    plugins: [engineDecorators({ hasDocs: false }), listFiles()],
    base: "./",
    publicDir: false,
    define: { "process.env.NODE_ENV": '"production"' },
    oxc: { jsx: { runtime: "automatic", development: false } },
    build: {
      target: "es2022",
      outDir: "dist/editor/player",
      cssCodeSplit: false,
      modulePreload: false,
      chunkSizeWarningLimit: 5000,
      reportCompressedSize: false,
      rolldownOptions: {
        checks: { moduleLevelDirective: false },
        input: { frame: PARTS.frame, site: PARTS.site },
        preserveEntrySignatures: "allow-extension",
        output: {
          entryFileNames: "[name].js",
          chunkFileNames: "[name].js",
          assetFileNames: "player[extname]",
        },
      },
    },
  };
}

/** Writes files.json: the files that each part needs. */
function listFiles(): Plugin {
  return {
    name: "pozzo:list-player-files",
    generateBundle(_, bundle) {
      const chunks = Object.values(bundle).filter((it) => it.type === "chunk");
      const filesOf = (module: string): string[] => {
        const first = chunks.find(({ moduleIds }) => moduleIds.some((id) => id.endsWith(module)))!;
        const facade = chunks.find(({ facadeModuleId }) => facadeModuleId?.endsWith(module));
        const names = new Set([(facade ?? first).fileName]);
        for (const name of names)
          for (const other of chunks.find((it) => it.fileName === name)?.imports ?? []) names.add(other);
        return [...names, "player.css"];
      };
      const lists = Object.entries(PARTS).map(([part, module]) => [part, filesOf(module)]);
      this.emitFile({
        type: "asset",
        fileName: "files.json",
        source: JSON.stringify(Object.fromEntries(lists)),
      });
    },
  };
}

/** Under `npm run dev`, builds the player when it is first asked for, and again after a source has changed. */
export function servePlayer(): Plugin {
  let built: Promise<Rolldown.RolldownOutput> | undefined;
  return {
    name: "pozzo:serve-player",
    configureServer({ middlewares, watcher, config: { root } }) {
      watcher.on("change", () => (built = undefined));
      middlewares.use((request, response, next) => {
        const name = /(?<!\/src)\/player\/([\w.-]+)$/.exec(request.url ?? "")?.[1];
        if (!name) return next();
        const config = playerConfig();
        built ??= build({
          ...config,
          root,
          configFile: false,
          build: { ...config.build, write: false },
        }) as Promise<Rolldown.RolldownOutput>;
        built.then(({ output }) => {
          const file = output.find(({ fileName }) => fileName === name);
          if (file) response.end(file.type === "chunk" ? file.code : file.source);
          else next();
        }, next);
      });
    },
  };
}
