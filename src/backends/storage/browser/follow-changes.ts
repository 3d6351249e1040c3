import type { Dispose } from "../../../core/listeners";
import { PROJECT_ROOT, SETTINGS_ROOT } from "../store-path";
import type { BrowserStore } from "./browser-store";
import { isForeign } from "./folder-mirror";

const CHANNEL = "pozzo-files-1";

interface Announcement {
  readonly project: string;
  readonly paths: readonly string[];
}

/** Only Chromium has it. */
declare const FileSystemObserver:
  | (new (hear: (records: ObservedChange[]) => void) => {
      observe(folder: FileSystemDirectoryHandle, options: { recursive: boolean }): Promise<void>;
      disconnect(): void;
    })
  | undefined;

interface ObservedChange {
  readonly relativePathComponents: readonly string[];
  readonly relativePathMovedFrom?: readonly string[] | null;
}

/** Tells the other tabs what a store writes, and the store what they write: to this project, or to the settings. */
export function shareChanges(store: BrowserStore, project: string): Dispose {
  const channel = new BroadcastChannel(CHANNEL);
  channel.onmessage = ({ data }: MessageEvent<Announcement>) => {
    const paths = data.paths.filter((path) => data.project === project || path.startsWith(SETTINGS_ROOT));
    if (paths.length) store.notice(paths, true).catch(ignore);
  };
  const stop = store.wrote.add((paths) => channel.postMessage({ project, paths } satisfies Announcement));
  return () => {
    stop();
    channel.close();
  };
}

/** Notices what other programs do to a picked folder: at once where the browser can tell, and when the window gets the focus. */
export function followFolder(store: BrowserStore, folder: FileSystemDirectoryHandle): Dispose {
  const lookAgain = (): void => void store.notice([PROJECT_ROOT]).catch(ignore);
  const hear = (records: ObservedChange[]): void => {
    const paths = records
      .flatMap((record) => [record.relativePathComponents, record.relativePathMovedFrom])
      .flatMap((names) => (names ? PROJECT_ROOT + names.join("/") : []))
      .filter((path) => !isForeign(path) && !path.endsWith(".crswap"));
    if (paths.length) store.notice([...new Set(paths)]).catch(ignore);
  };
  const observer = typeof FileSystemObserver === "undefined" ? undefined : new FileSystemObserver(hear);
  observer?.observe(folder, { recursive: true }).catch(ignore);
  addEventListener("focus", lookAgain);
  return () => {
    observer?.disconnect();
    removeEventListener("focus", lookAgain);
  };
}

/** A look that fails leaves the files as they were known. The next read or save says what is wrong. */
function ignore(): void {}
