import { type FileStore, isTextPath } from "../../project/file-store";
import type { FileMap } from "../../project/archive/unpacking";
import { membersIn, stringIn } from "./npm-manifest";
import type { Borrowed, Origin } from "./plugin-package";

/** In the plugin's folder, so that it is swapped with the files and reaches the team through git. */
export const RECEIPT_NAME = ".pozzo-install.json";

const VERSION = 1;

/** What an install wrote. */
export interface Receipt extends Borrowed {
  readonly origin: Origin;
  /** Each file's `fingerprintOf`. */
  readonly files: ReadonlyMap<string, string>;
}

/** A hash of a file that is the same after git has changed its line ends. */
export async function fingerprintOf(path: string, bytes: Uint8Array): Promise<string> {
  const isText = isTextPath(path) || !bytes.includes(0);
  const content = isText ? bytes.filter((byte, at) => byte !== 13 || bytes[at + 1] !== 10) : bytes;
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", content as Uint8Array<ArrayBuffer>));
  return Array.from(digest.subarray(0, 16), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** The fingerprint of each file. */
export async function fingerprintsOf(files: FileMap): Promise<Map<string, string>> {
  const paths = [...files.keys()].sort();
  return new Map(
    await Promise.all(
      paths.map(async (path) => [path, await fingerprintOf(path, files.get(path)!)] as const),
    ),
  );
}

/** A receipt as its file holds it. */
export function encodeReceipt({ origin, files, license, readme }: Receipt): Uint8Array {
  const json = { version: VERSION, origin, license, readme, files: Object.fromEntries(files) };
  return new TextEncoder().encode(`${JSON.stringify(json, null, 2)}\n`);
}

/** A folder's receipt. One that cannot be understood counts as none, so that no file is taken for untouched. */
export async function readReceipt(store: FileStore, folder: string): Promise<Receipt | undefined> {
  const bytes = await store.read(`${folder}/${RECEIPT_NAME}`);
  let json: Record<string, unknown>;
  try {
    json = membersIn(JSON.parse(new TextDecoder().decode(bytes ?? undefined)));
  } catch {
    return undefined;
  }
  const { kind, name } = membersIn(json.origin);
  if (json.version !== VERSION || (kind !== "catalogue" && kind !== "archive" && kind !== "registry"))
    return undefined;
  return {
    origin: kind === "catalogue" ? { kind } : { kind, name: stringIn(name) },
    license: stringIn(json.license),
    readme: stringIn(json.readme),
    files: new Map(Object.entries(membersIn(json.files)).map(([path, hash]) => [path, stringIn(hash)])),
  };
}
