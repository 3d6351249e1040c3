/** What is asked of a registry. */
export interface RegistryRequest {
  /** The address that the user's setting gives. It may be empty. */
  readonly setting: string;
  /** A package's name, or a path such as `-/v1/search?…`. */
  readonly path: string;
  /** A version of the package, whose tarball is wanted. */
  readonly tarball?: string;
}

/** An answer that is still arriving. */
export interface Download {
  readonly body: ReadableStream<Uint8Array>;
  readonly size?: number;
}

/** The way to a registry. A page goes through its server, which alone holds the user's credentials. */
export interface RegistryLink {
  /** The address in use. Empty if there is none. */
  address(setting: string): Promise<string>;
  /** Null if the registry has no such thing. */
  get(request: RegistryRequest, signal?: AbortSignal): Promise<Download | null>;
}
