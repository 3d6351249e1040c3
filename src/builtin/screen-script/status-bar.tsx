import { CircleCheck, CircleX, TriangleAlert } from "lucide-react";
import type { ReactElement } from "react";
import type { Editor } from "../../editor/editor";
import { useListeners } from "../../shell/shared/use-changes";
import { Icon, Spinner } from "../../ui";
import type { CodeView } from "./monaco/code-view";

/** Monaco's `MarkerSeverity.Error`. Importing it would download Monaco with the page. */
const ERROR = 8;

/** The first problem of the shown file, and where the caret is. */
export function StatusBar({ editor, view }: { editor: Editor; view: CodeView }): ReactElement {
  useListeners(view.changed);
  useListeners(editor.settings.changed);
  const { verdict, caret } = view;
  const [first, ...others] = verdict.kind === "checked" ? verdict.problems : [];
  const goToFirst = (): void => {
    editor.documents.current?.goTo(first.startLineNumber, first.startColumn);
    view.focus();
  };
  return (
    <div className="pz-script-status">
      <div role="status" aria-label="Problems">
        {verdict.kind === "checking" && (
          <>
            <Spinner label="Checking" size={14} /> Checking…
          </>
        )}
        {verdict.kind === "failed" && (
          <span className="pz-ellipsis">This file could not be checked. {verdict.reason}</span>
        )}
        {verdict.kind === "checked" && !first && (
          <>
            <Icon icon={CircleCheck} /> No problems
          </>
        )}
        {first && (
          <button
            type="button"
            className={first.severity === ERROR ? "pz-script-error" : "pz-script-warning"}
            title={first.message}
            onClick={goToFirst}
          >
            <Icon icon={first.severity === ERROR ? CircleX : TriangleAlert} />
            <span className="pz-ellipsis">
              Line {first.startLineNumber}: {first.message}
            </span>
            {others.length > 0 && <b>+{others.length} more</b>}
          </button>
        )}
      </div>
      <span>{caret && `Line ${caret.lineNumber}, column ${caret.column}`}</span>
      <span>{view.indentation}</span>
    </div>
  );
}
