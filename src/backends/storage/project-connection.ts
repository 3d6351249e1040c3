import type { FileStore } from "../../project/file-store";
import type { RegistryLink } from "../../project/registry-link";
import type { OpenedFolder } from "./protocol";

/** The page's link to the open project, whether the local server or the browser keeps it. */
export interface ProjectConnection {
  /** The project's files. */
  readonly store: FileStore;
  /** What a question calls the project: its folder on disk, or its name. */
  readonly title: string;
  /** The files that its code could reach, as the question about trust puts it. */
  readonly reach: string;
  /** Whether the project's code may run without asking, and whether it starts switched off. */
  readonly session: { readonly trusted: boolean; readonly safe: boolean };
  /** The same each time that this project opens, and unknown to whoever wrote its files. */
  readonly secret: string;
  /** Records that the user trusts this project's code, for this and later runs. */
  trust(): Promise<void>;
  /** Shows the user's settings folder in the file manager. Absent where that is not a folder on disk. */
  openSettingsFolder?(): Promise<OpenedFolder>;
  /** The registry of plugins, with the user's npm configuration. Absent where the page must ask it directly. */
  readonly registry?: RegistryLink;
  /** Reports each loss and return of the connection, until the returned function is called. Absent if it cannot be lost. */
  onConnection?(listener: (connected: boolean) => void): () => void;
  /** Disconnects for good. */
  close(): void;
}
