import type { Editor } from "../../editor/editor";
import { isSidecar } from "../../editor/files/file-types";
import type { FileEntry } from "../../project/file-store";
import { fileNameOf, folderOf, isWithin, ROOT, stemOf } from "../../project/paths";
import { ADDONS } from "../../shell/shared/file-names";
import type { TreeRow } from "../../ui";

/** Each folder's visible entries, in the order they are shown. */
export type Listing = ReadonlyMap<string, readonly FileEntry[]>;
export type FileRow = TreeRow<FileEntry>;

const ROOT_ENTRY: FileEntry = { path: ROOT, kind: "folder", revision: "" };
const NATURAL = new Intl.Collator("en", { numeric: true });

/** What the dock shows: no sidecars, no ignored folders, and of the editor-wide plugins only the enabled. */
export function listFiles({ project: { files }, plugins }: Editor): Listing {
  const enabled = plugins.all.filter(({ isListed }) => isListed).map(({ manifest }) => manifest.folder);
  const listing = new Map<string, FileEntry[]>();
  for (const entry of files.entries) {
    const { path, kind, editorWide } = entry;
    if ((kind === "file" && isSidecar(path)) || files.isIgnored(path)) continue;
    if (editorWide && !enabled.some((folder) => isWithin(path, folder) || isWithin(folder, path))) continue;
    const folder = folderOf(path);
    if (!listing.get(folder)?.push(entry)) listing.set(folder, [entry]);
  }
  for (const entries of listing.values()) entries.sort(compare);
  return listing;
}

/** Folders first. Extensions count last, so that `mob.tscn` comes before `mob_2.tscn`. */
function compare(a: FileEntry, b: FileEntry): number {
  return (
    Number(a.kind === "file") - Number(b.kind === "file") ||
    NATURAL.compare(stemOf(a.path), stemOf(b.path)) ||
    NATURAL.compare(a.path, b.path)
  );
}

/** The rows on view. A filter shows the files whose path has all its words, with their folders unfolded. */
export function rowsOf(listing: Listing, expanded: ReadonlySet<string>, filter: string): FileRow[] {
  const words = filter.toLowerCase().split(/\s+/).filter(Boolean);
  const rows: FileRow[] = [];
  const visit = (entry: FileEntry, depth: number): void => {
    const { path } = entry;
    const inside = listing.get(path) ?? [];
    const isOpen = words.length > 0 || expanded.has(path);
    const count = rows.push({
      key: path,
      item: entry,
      depth,
      label: fileNameOf(path) || ROOT,
      expandable: inside.length > 0,
      expanded: isOpen,
      dimmed: entry.editorWide,
      tooltip: tooltipOf(entry),
    });
    if (isOpen) for (const child of inside) visit(child, depth + 1);
    const searched = path.slice(ROOT.length).toLowerCase();
    if (rows.length === count && !words.every((word) => searched.includes(word))) rows.pop();
  };
  visit(ROOT_ENTRY, 0);
  return rows;
}

function tooltipOf({ path, editorWide, problem }: FileEntry): string {
  if (!editorWide) return problem ? `${path}\n${problem}` : path;
  return path === ADDONS
    ? `${path}\nHolds editor-wide plugins, which are in Pozzo's own folder and not in this project.`
    : `${path}\nPart of an editor-wide plugin. Every project shares it, so it cannot be moved or deleted here.`;
}
