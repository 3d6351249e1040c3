import path from "node:path";
import { build, type Plugin, type ResolvedConfig } from "vite";
import { playerConfig } from "./player.ts";

/** Builds the player into the page's folder once the page is written, so that one `vite build` gives the whole editor. */
export function bundlePlayer(): Plugin {
  let page: ResolvedConfig;
  return {
    name: "pozzo:bundle-player",
    apply: (_config, { command, isSsrBuild }) => command === "build" && !isSsrBuild,
    configResolved: (config) => void (page = config),
    async writeBundle() {
      const { root, logLevel } = page;
      const config = playerConfig();
      const outDir = path.resolve(root, page.build.outDir, "player");
      await build({
        ...config,
        root,
        logLevel,
        mode: "player",
        configFile: false,
        build: { ...config.build, outDir, emptyOutDir: true },
      });
    },
  };
}
