import { createHash, randomBytes } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { writeAtomically } from "./disk/atomic-write";
import { causeOf, isMissing } from "./disk/failure";

/** The folder, inside the per-user one, that holds secrets and trust. No store path leads into it. */
export const PRIVATE_FOLDER = "private";

const VERSION = 1;

/** What Pozzo remembers about one project, outside the reach of that project's own files. */
export interface ProjectRecord {
  /** The unguessable part of the editor's address. */
  readonly secret: string;
  /** The port that the editor was last served on. */
  readonly port?: number;
  /** Whether the user has agreed to run this project's code. */
  readonly trusted: boolean;
}

/** The per-user folder: `POZZO_CONFIG_DIR`, else the platform's place for settings. It may not exist yet. */
export function userConfigDir(env = process.env, platform = process.platform): string {
  if (env.POZZO_CONFIG_DIR) return path.resolve(env.POZZO_CONFIG_DIR);
  const home = os.homedir();
  if (platform === "win32") return path.join(env.APPDATA || path.join(home, "AppData", "Roaming"), "Pozzo");
  if (platform === "darwin") return path.join(home, "Library", "Application Support", "Pozzo");
  const xdg = env.XDG_CONFIG_HOME;
  return path.join(xdg && path.isAbsolute(xdg) ? xdg : path.join(home, ".config"), "pozzo");
}

/** A project's record, or null if it has none. A damaged one counts as none, which trusts nothing. */
export function readProjectRecord(projectDir: string, configDir = userConfigDir()): ProjectRecord | null {
  const file = recordFile(projectDir, configDir);
  let stored: Record<string, unknown> | null;
  try {
    stored = JSON.parse(fs.readFileSync(file, "utf8"));
  } catch (error) {
    if (error instanceof SyntaxError || isMissing(error)) return null;
    throw new Error(`Cannot read ${file}: ${causeOf(error)}.`, { cause: error });
  }
  const { version, secret, port, trusted } = stored ?? {};
  if (typeof version === "number" && version > VERSION) {
    throw new Error(`${file} was written by a newer Pozzo. Update Pozzo, or delete that file.`);
  }
  if (version !== VERSION || typeof secret !== "string" || !/^[0-9a-f]{32}$/.test(secret)) return null;
  const usable = typeof port === "number" && Number.isInteger(port) && port > 0 && port <= 65535;
  return { secret, port: usable ? port : undefined, trusted: trusted === true };
}

/** Changes a project's record, making it with a new secret if there is none. Gives the result. */
export async function updateProjectRecord(
  projectDir: string,
  changes: Partial<Omit<ProjectRecord, "secret">> = {},
  configDir = userConfigDir(),
): Promise<ProjectRecord> {
  const before = readProjectRecord(projectDir, configDir);
  const record = { ...(before ?? { secret: randomBytes(16).toString("hex"), trusted: false }), ...changes };
  if (JSON.stringify(record) === JSON.stringify(before)) return record;
  const file = recordFile(projectDir, configDir);
  const stored = { version: VERSION, project: fs.realpathSync.native(projectDir), ...record };
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
    await writeAtomically(file, JSON.stringify(stored, null, 2) + "\n", { mode: 0o600 });
  } catch (error) {
    const advice = "Set POZZO_CONFIG_DIR to a folder that you can write to.";
    throw new Error(`Cannot write ${file}: ${causeOf(error)}. ${advice}`, { cause: error });
  }
  return record;
}

// One file a project, so that editors running side by side never write over each other's records.
function recordFile(projectDir: string, configDir: string): string {
  const key = createHash("sha256").update(fs.realpathSync.native(projectDir)).digest("hex").slice(0, 32);
  return path.join(configDir, PRIVATE_FOLDER, `${key}.json`);
}
