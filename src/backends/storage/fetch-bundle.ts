import { readArchive } from "../../project/archive/read-archive";
import type { FileMap } from "../../project/archive/unpacking";

const LIMITS = { files: 20_000, megabytes: 500 };

/** The files of one of the zips that the build puts beside the page, such as `plugins.zip`. */
export async function fetchBundle(name: string): Promise<FileMap> {
  // Its name stays the same from build to build.
  const response = await fetch(new URL(name, document.baseURI), { cache: "no-cache" }).catch(() => undefined);
  if (!response?.ok) {
    const cause = response ? `its host answered ${response.status}` : "its host is not answering";
    throw new Error(`The editor's ${name} did not load, since ${cause}.`);
  }
  return readArchive(name, new Uint8Array(await response.arrayBuffer()), LIMITS);
}
