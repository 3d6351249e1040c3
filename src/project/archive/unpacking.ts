import { joinBytes } from "../../variant/bytes";

/** Files by their path, which has forward slashes and stays inside its folder. */
export type FileMap = ReadonlyMap<string, Uint8Array>;

/** The most that an archive may unpack to. */
export interface ArchiveLimits {
  readonly files: number;
  readonly megabytes: number;
}

/** An archive that was read well enough to say what is wrong with it. */
export class ArchiveRefusal extends Error {}

/** What file managers leave behind. */
const LITTER = /(^|\/)(__MACOSX\/|\.DS_Store$|\._[^/]*$|Thumbs\.db$|desktop\.ini$)/;

/** Collects an archive's entries, and refuses what must not reach a disk. */
export class Unpacking {
  readonly files = new Map<string, Uint8Array>();
  /** In lower case, since Windows and macOS tell no such names apart. */
  readonly #taken = new Map<string, "file" | "folder">();
  #entries = 0;
  #bytes = 0;

  constructor(
    private readonly archive: string,
    private readonly limits: ArchiveLimits,
  ) {}

  /** Checks an entry before its content is read. Gives its path, or nothing for a folder or litter. */
  admit(name: string, kind: "file" | "folder" | "link" | "other"): string | undefined {
    // Folders and litter are not files, but an endless run of them must end too.
    if (++this.#entries > this.limits.files * 4) throw this.#tooMany();
    const parts = name.split(/[\\/]/).filter((part) => part && part !== ".");
    if (/^([\\/]|[a-z]:)/i.test(name) || parts.some((part) => /^[. ]+$/.test(part)))
      throw this.refusal(`"${name}" leads out of its folder`);
    if (kind === "link") throw this.refusal(`"${name}" is a link`);
    if (kind === "other") throw this.refusal(`"${name}" is neither a file nor a folder`);
    const path = parts.join("/").normalize();
    if (kind === "folder" || !path || LITTER.test(path)) return undefined;
    if (/[:\p{Cc}]/u.test(path)) throw this.refusal(`${JSON.stringify(name)} is not a usable file name`);
    if (this.files.size >= this.limits.files) throw this.#tooMany();
    this.#take(path);
    return path;
  }

  /** A stream that stores what is written to it as a file. It counts real bytes, since a stated size can lie. */
  writerOf(path: string): WritableStream<Uint8Array> {
    const chunks: Uint8Array[] = [];
    return new WritableStream({
      write: (chunk) => {
        this.#bytes += chunk.length;
        if (this.#bytes > this.limits.megabytes * 1e6)
          throw this.refusal(`with "${path}" it unpacks to more than ${this.limits.megabytes} MB`);
        chunks.push(chunk);
      },
      close: () => void this.files.set(path, joinBytes(chunks)),
    });
  }

  refusal(cause: string): ArchiveRefusal {
    return new ArchiveRefusal(`${this.archive} was refused: ${cause}.`);
  }

  #tooMany(): ArchiveRefusal {
    return this.refusal(`it has more than ${this.limits.files.toLocaleString("en")} files`);
  }

  #take(path: string): void {
    const parts = path.toLowerCase().split("/");
    for (let depth = 1; depth <= parts.length; depth++) {
      const key = parts.slice(0, depth).join("/");
      const kind = depth < parts.length ? "folder" : "file";
      const earlier = this.#taken.get(key);
      if (earlier && (earlier === "file" || kind === "file"))
        throw this.refusal(`"${path}" collides with another of its entries`);
      this.#taken.set(key, kind);
    }
  }
}

/** The files under a folder, by their paths from it. The empty folder name is the archive's top. */
export function filesUnder(files: FileMap, folder: string): FileMap {
  const prefix = folder && `${folder}/`;
  return new Map(
    [...files].flatMap(([path, bytes]) =>
      path.startsWith(prefix) ? [[path.slice(prefix.length), bytes] as const] : [],
    ),
  );
}
