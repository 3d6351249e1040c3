const failure = (name: string): DOMException => new DOMException(name, name);

/** What the folders of one fake disk share. */
export interface FakeDisk {
  /** How many more files can be written before the disk is full. */
  room: number;
  ignoresCase: boolean;
}

class FakeFile {
  readonly kind = "file";
  #content: BlobPart = "";

  constructor(
    readonly name: string,
    private readonly disk: FakeDisk,
  ) {}

  /** The clock stands still, as a coarse one seems to. */
  async getFile(): Promise<File> {
    return new File([this.#content], this.name, { lastModified: 1 });
  }

  async createWritable(): Promise<object> {
    let aside: BlobPart = "";
    return {
      write: async (content: BlobPart) => {
        if (this.disk.room-- <= 0) throw failure("QuotaExceededError");
        aside = content;
      },
      close: async () => void (this.#content = aside),
      abort: async () => undefined,
    };
  }
}

class FakeFolder {
  readonly kind = "directory";
  readonly #children = new Map<string, FakeFile | FakeFolder>();

  constructor(
    readonly name: string,
    private readonly disk: FakeDisk,
  ) {}

  async *values(): AsyncIterable<FakeFile | FakeFolder> {
    yield* this.#children.values();
  }

  async getFileHandle(name: string, options?: { create: boolean }): Promise<unknown> {
    return this.#child(name, FakeFile, options?.create);
  }

  async getDirectoryHandle(name: string, options?: { create: boolean }): Promise<unknown> {
    return this.#child(name, FakeFolder, options?.create);
  }

  async removeEntry(name: string, options?: { recursive: boolean }): Promise<void> {
    const child = this.#children.get(this.#key(name));
    if (!child) throw failure("NotFoundError");
    if (child instanceof FakeFolder && child.#children.size && !options?.recursive)
      throw failure("InvalidModificationError");
    this.#children.delete(this.#key(name));
  }

  #child(name: string, Kind: typeof FakeFile | typeof FakeFolder, create?: boolean): unknown {
    const key = this.#key(name);
    if (create && !this.#children.has(key)) this.#children.set(key, new Kind(name, this.disk));
    const child = this.#children.get(key);
    if (child instanceof Kind) return child;
    throw failure(child ? "TypeMismatchError" : "NotFoundError");
  }

  #key(name: string): string {
    return this.disk.ignoresCase ? name.toLowerCase() : name;
  }
}

/** An empty folder in memory, with the browser's interface and its errors. */
export function fakeFolder(disk: FakeDisk): FileSystemDirectoryHandle {
  return new FakeFolder("", disk) as unknown as FileSystemDirectoryHandle;
}
