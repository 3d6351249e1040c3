import type { ReactElement } from "react";

const MAX_LINES = 100;

/** The files that a question is about. */
export function PathList({ lines }: { lines: readonly string[] }): ReactElement {
  return (
    <ul className="pz-files-list" tabIndex={lines.length > 6 ? 0 : undefined}>
      {lines.slice(0, MAX_LINES).map((line, at) => (
        <li key={at}>{line}</li>
      ))}
      {lines.length > MAX_LINES && <li>and {lines.length - MAX_LINES} more</li>}
    </ul>
  );
}
