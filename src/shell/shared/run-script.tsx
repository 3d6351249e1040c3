import { LoaderCircle } from "lucide-react";
import { type ReactElement, useLayoutEffect } from "react";
import { createPortal } from "react-dom";
import { currentEditor } from "../../editor/current-editor";
import { ReportedFault } from "../../editor/plugins/running-plugin";
import { runEditorScript } from "../../editor/scripts/script-run";
import { fileNameOf } from "../../project/paths";
import { Button, showDialog, toast } from "../../ui";
import { attempt } from "./attempt";
import "./run-script.css";

/** Keeps the user from editing, but not from reading Output or answering the script's own dialogs. */
function RunningBar({ name, onCancel }: { name: string; onCancel(): void }): ReactElement {
  useLayoutEffect(() => {
    const frame = document.querySelector<HTMLElement>(".pz-frame")!;
    const focused = document.activeElement as HTMLElement | null;
    frame.inert = true;
    return () => {
      frame.inert = false;
      focused?.focus({ preventScroll: true });
    };
  }, []);
  return createPortal(
    <div role="alertdialog" aria-label={`Running ${name}`} className="pz-running-script">
      <LoaderCircle size={16} aria-hidden />
      <span className="pz-ellipsis">Running {name}…</span>
      <Button onClick={onCancel}>Cancel</Button>
    </div>,
    document.body,
  );
}

/** Runs an `EditorScript` for the user, who can cancel it, and is told if it cannot run or fails. */
export async function runScriptFile(path: string): Promise<void> {
  const name = fileNameOf(path);
  const stop = new AbortController();
  const ended = new AbortController();
  const onWaiting = (): void =>
    void showDialog((close) => {
      if (ended.signal.aborted) queueMicrotask(close);
      else ended.signal.onabort = () => close();
      return <RunningBar name={name} onCancel={() => stop.abort()} />;
    });
  await attempt(async () => {
    try {
      await runEditorScript(currentEditor(), path, { signal: stop.signal, onWaiting });
    } catch (error) {
      if (stop.signal.aborted) toast(`${name} was cancelled, and its changes were taken back.`);
      else if (error instanceof ReportedFault)
        toast(`${name} failed, and its changes were taken back. Output says why.`, "error");
      else throw error;
    } finally {
      ended.abort();
    }
  });
}
