import { HandleTree } from "./handle-tree";

/** Where Pozzo keeps its files in the site's storage. The number is the layout's version. */
const TOP = "pozzo-1";

/** A folder of the browser's own storage, made if need be. */
export async function ownFolder(name: "projects" | "settings"): Promise<FileSystemDirectoryHandle> {
  return new HandleTree(await navigator.storage.getDirectory()).folder([TOP, name], true);
}

/** Why this page cannot keep projects, in words for the user. Undefined if it can. */
export async function storageProblem(): Promise<string | undefined> {
  if (!isSecureContext)
    return "Browsers give file storage only to secure pages. Open this page by an https:// address, or from localhost.";
  if (!navigator.storage?.getDirectory || !globalThis.FileSystemFileHandle?.prototype.createWritable)
    return "This browser has no file storage that a page can write to (OPFS). Use a current Chrome, Edge, Firefox or Safari.";
  return navigator.storage.getDirectory().then(
    () => undefined,
    () =>
      "The browser refuses this page its file storage. Leave private browsing, or let this site keep data.",
  );
}
