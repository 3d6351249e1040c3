import type { ReactElement } from "react";
import { currentEditor } from "../../editor/current-editor";
import type { TextPlace } from "../../editor/scripts/text-documents";
import { attempt } from "./attempt";
import "./source-place.css";

/** A path, which may have spaces, then a line and perhaps a column. */
const PLACE = /(res:\/\/[^:\n"]+\.\w+:\d+(?::\d+)?)/;

/** A file and line, as a button that opens the file there. */
export function SourcePlace({ at, text }: { at: TextPlace & { path: string }; text?: string }): ReactElement {
  return (
    <button
      type="button"
      className="pz-source-place"
      onClick={() => void attempt(() => currentEditor().documents.show(at.path, at))}
    >
      {text ?? `${at.path}:${at.line}`}
    </button>
  );
}

/** A message in which each `res://file:line` is a `SourcePlace`. */
export function TextWithPlaces({ text }: { text: string }): ReactElement {
  const parts = text.split(PLACE).map((part, index) => {
    if (index % 2 === 0) return part;
    const [, file, line, column = 1] = part.split(":");
    return <SourcePlace key={index} text={part} at={{ path: `res:${file}`, line: +line, column: +column }} />;
  });
  return <>{parts}</>;
}
