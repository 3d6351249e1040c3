#!/usr/bin/env node
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import "./require-node.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const main = path.resolve(root, process.env.POZZO_DIST || "dist", "cli", "main.js");

if (fs.existsSync(main)) {
  await import(pathToFileURL(main).href);
} else {
  console.error(`Pozzo is not built: ${main} is missing.\nRun "npm ci && npm run build" in ${root} first.`);
  process.exitCode = 1;
}
