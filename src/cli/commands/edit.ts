import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { onlyArgument, projectFolder, UsageError } from "../arguments";
import { BUNDLED_PLUGINS_DIR, PAGE_DIR } from "../installation";
import { startServer } from "../server/start-server";

/** `pozzo [DIR]`: serves the editor until it is interrupted. */
export default async function edit(args: string[]): Promise<undefined> {
  const flag = { type: "boolean", default: false } as const;
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      port: { type: "string" },
      plugins: { type: "string" },
      "no-open": flag,
      trust: flag,
      safe: flag,
    },
  });
  const projectDir = projectFolder(positionals.length ? onlyArgument(positionals, "DIR") : ".");
  if (values.port !== undefined && !(/^\d+$/.test(values.port) && Number(values.port) <= 65535)) {
    throw new UsageError(`--port takes a number from 0 to 65535, not "${values.port}".`);
  }
  if (values.plugins && !fs.existsSync(values.plugins))
    throw new Error(`The plugin folder ${values.plugins} does not exist.`);
  const server = await startServer({
    projectDir,
    pluginsDir: path.resolve(values.plugins ?? BUNDLED_PLUGINS_DIR),
    port: values.port === undefined ? undefined : Number(values.port),
    trust: values.trust,
    safe: values.safe,
    openFolder: values["no-open"] ? undefined : openFolder,
    page: PAGE_DIR,
  });
  for (const signal of ["SIGINT", "SIGTERM"])
    process.once(signal, () => void server.close().finally(() => process.exit()));
  console.log(`Pozzo is editing ${projectDir} at\n\n  ${server.url}\n\nPress Ctrl+C to stop.`);
  if (values["no-open"]) return;
  const { default: open } = await import("open");
  await open(server.url).catch(() => console.log("No browser could be opened. Open that address yourself."));
}

async function openFolder(folder: string): Promise<void> {
  const { DISPLAY, WAYLAND_DISPLAY, WSL_DISTRO_NAME } = process.env;
  // The launcher would start, and fail unseen.
  if (process.platform === "linux" && !DISPLAY && !WAYLAND_DISPLAY && !WSL_DISTRO_NAME)
    throw new Error("There is no desktop.");
  const { default: open } = await import("open");
  await open(folder);
}
