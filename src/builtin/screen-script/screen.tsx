import { CircleAlert, FileCode } from "lucide-react";
import { type ReactElement, useCallback, useEffect } from "react";
import type { Editor } from "../../editor/editor";
import { runCommand } from "../../shell/run-command";
import { useListeners } from "../../shell/shared/use-changes";
import { Button, EmptyState, Spinner, Toolbar, ToolbarSpacer } from "../../ui";
import type { CodePane } from "./code-pane";
import { FileNotices } from "./file-notices";
import { OpenFiles } from "./open-files";
import { ScreenMenus } from "./screen-menus";
import { StatusBar } from "./status-bar";
import "./screen-script.css";

/** The menus, the open files, and the text of the current one. */
export function Screen({ editor, pane }: { editor: Editor; pane: CodePane }): ReactElement {
  const { documents, points } = editor;
  useListeners(documents.changed);
  useListeners(pane.changed);
  const { current } = documents;
  useEffect(() => current && pane.load(), [current, pane]);
  const holdPane = useCallback((box: HTMLElement | null) => box?.prepend(pane.element), [pane]);
  const commandButton = (id: string, label: string): ReactElement | false =>
    points.commands.items.some((it) => it.id === id) && (
      <Button onClick={() => void runCommand(editor, id)}>{label}</Button>
    );
  return (
    <section className="pz-script" aria-label="Script editor">
      <Toolbar label="Script tools">
        <ScreenMenus editor={editor} pane={pane} />
        <ToolbarSpacer />
        <span className="pz-script-path pz-ellipsis">
          {current?.path}
          {current?.isReadOnly && " (read-only)"}
        </span>
      </Toolbar>
      {!current && (
        <EmptyState
          icon={FileCode}
          title="No file is open"
          action={
            <>
              {commandButton("quickOpen.script", "Open…")}
              {commandButton("script.new", "New Script…")}
            </>
          }
        >
          Double-click a script or a text file in the FileSystem dock.
        </EmptyState>
      )}
      <div className="pz-script-body" hidden={!current}>
        {current && <OpenFiles editor={editor} focusText={() => pane.focus()} />}
        <div className="pz-script-text">
          {current && <FileNotices editor={editor} opened={current} />}
          <div ref={holdPane} className="pz-script-pane">
            {!pane.view && !pane.failure && <Spinner label="Loading the code editor" size={24} />}
            {pane.failure && (
              <EmptyState icon={CircleAlert} title="The code editor did not load">
                Check that Pozzo is still running. {pane.failure}{" "}
                <Button onClick={() => pane.load()}>Try Again</Button>
              </EmptyState>
            )}
          </div>
          {pane.view && <StatusBar editor={editor} view={pane.view} />}
        </div>
      </div>
    </section>
  );
}
