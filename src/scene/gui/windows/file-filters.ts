import { wildcardMatcher } from "../../../core/names";

/** One choice of which files a file dialog shows. */
export interface FileFilter {
  readonly label: string;
  readonly patterns: readonly string[];
}

/** The choices that filters such as `*.png, *.jpg ; Images` give: all together, each alone, and all files. */
export function filterChoicesOf(filters: readonly string[]): FileFilter[] {
  const labelled = (about: string, patterns: string[]): FileFilter => ({
    label: about ? `${about} (${patterns.join(", ")})` : patterns.join(", "),
    patterns,
  });
  const own = filters.flatMap((filter) => {
    const [list, about = ""] = filter.split(";");
    const patterns = list.split(",").flatMap((pattern) => pattern.trim() || []);
    return patterns.length ? labelled(about.trim(), patterns) : [];
  });
  const together = labelled(
    "All Recognized",
    own.flatMap(({ patterns }) => patterns),
  );
  return [...(own.length > 1 ? [together] : []), ...own, labelled("All Files", ["*"])];
}

/** Whether a file's name passes a filter, in any letter case. */
export function passes({ patterns }: FileFilter, name: string): boolean {
  return patterns.some((pattern) => wildcardMatcher(pattern.toLowerCase())(name.toLowerCase()));
}

/** A name to save under: as it is if it passes the filter, and otherwise with the filter's first extension. */
export function withExtension(filter: FileFilter, name: string): string {
  return passes(filter, name) ? name : name + (/^\*(\.[^*?]+)$/.exec(filter.patterns[0])?.[1] ?? "");
}
