import { importSource, root, whenRun } from "./checkout.js";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { parseEditorArguments, returnToTypedFolder } from "./editor-arguments.js";
import { ensureInstalled } from "./install.js";
import { sampleProject } from "./sample-project.js";

/**
 * Only components and styles are swapped in place. Running any other module a second time would leave
 * two copies of its classes and state, so the page reloads.
 */
function reloadUnlessComponent() {
  return {
    name: "pozzo:reload-unless-component",
    configureServer({ environments: { client } }) {
      // Sent for a .tsx file that exports more than components.
      client.hot.on("vite:invalidate", () => client.hot.send({ type: "full-reload" }));
    },
    hotUpdate({ file, modules }) {
      if (this.environment.name !== "client" || modules.length === 0) return;
      if (/\.(tsx|css)$/.test(file) && modules.every((module) => module.isSelfAccepting)) return;
      this.environment.hot.send({ type: "full-reload" });
      return [];
    },
  };
}

whenRun(import.meta.url, async () => {
  const args = parseEditorArguments(process.argv.slice(2));
  ensureInstalled();
  returnToTypedFolder();
  const projectDir = path.resolve(args.dir ?? (await sampleProject()));
  if (!fs.existsSync(path.join(projectDir, "project.godot"))) {
    throw new Error(`${projectDir} has no project.godot. Make a project with "npm start -- new DIR".`);
  }

  const { pageBase, startServer } = await importSource("src/cli/server/start-server.ts");
  const { withServerMark } = await importSource("src/backends/storage/protocol.ts");
  const { createServer } = await import("vite");
  // It never listens: Vite's socket gets only the connections that Pozzo's server has let through.
  const hotServer = http.createServer();
  const vite = await createServer({
    root,
    base: await pageBase(projectDir),
    appType: "mpa",
    plugins: [reloadUnlessComponent(), { name: "pozzo:server-mark", transformIndexHtml: withServerMark }],
    // Vite does not look into workers, and would reload the page on meeting their imports.
    optimizeDeps: { entries: ["index.html", "src/**/*worker.ts"] },
    server: { middlewareMode: true, cors: false, ws: { server: hotServer } },
  });
  const page = (request, response, next) => vite.middlewares(request, response, next);
  page.upgrade = (...connection) => hotServer.emit("upgrade", ...connection);

  const server = await startServer({
    projectDir,
    pluginsDir: path.resolve(args.plugins ?? path.join(root, "plugins")),
    port: args.port === undefined ? undefined : Number(args.port),
    trust: args.trust ?? args.dir === undefined,
    safe: args.safe ?? false,
    page,
  });
  for (const signal of ["SIGINT", "SIGTERM"]) {
    process.once(signal, () => Promise.all([server.close(), vite.close()]).finally(() => process.exit()));
  }
  console.log(`Pozzo is editing ${projectDir}, with hot reload, at\n\n  ${server.url}\n`);
  if (!args["no-open"]) {
    const { default: open } = await import("open");
    await open(server.url).catch(() =>
      console.log("No browser could be opened. Open that address yourself."),
    );
  }
});
