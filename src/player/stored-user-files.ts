import { messageOf } from "../format/problem";

/** A game's `user://` files, and the way to keep a change to one. Null removes. */
export interface StoredUserFiles {
  readonly userFiles: Map<string, Uint8Array>;
  keepUserFile(name: string, bytes: Uint8Array | null): void;
}

/** Keeps `user://` in localStorage, under the game's name. Where that is refused, files last until the page closes. */
export function storedUserFiles(game: string): StoredUserFiles {
  const prefix = `pozzo-game/${encodeURIComponent(game)}/`;
  const userFiles = new Map<string, Uint8Array>();
  try {
    for (const key of Object.keys(localStorage).filter((it) => it.startsWith(prefix))) {
      const bytes = Uint8Array.from(localStorage.getItem(key)!, (sign) => sign.charCodeAt(0));
      userFiles.set(key.slice(prefix.length), bytes);
    }
  } catch (error) {
    console.warn(`Saved games cannot be read: ${messageOf(error)}`);
  }
  return {
    userFiles,
    keepUserFile(name, bytes) {
      try {
        if (!bytes) return localStorage.removeItem(prefix + name);
        localStorage.setItem(prefix + name, Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
      } catch (error) {
        console.warn(`${name} will be lost when the page closes: ${messageOf(error)}`);
      }
    },
  };
}
