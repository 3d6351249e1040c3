import type { ReactElement } from "react";
import type { Editor } from "../../editor/editor";
import type { OpenDocument } from "../../editor/scripts/open-document";
import { attempt } from "../../shell/shared/attempt";
import { Banner, Button } from "../../ui";

/** What the user should know, or must decide, about the shown file. */
export function FileNotices({ editor, opened }: { editor: Editor; opened: OpenDocument }): ReactElement {
  const { documents, project } = editor;
  const { path, changedOnDisk } = opened;
  return (
    <div className="pz-script-notices">
      {typeof changedOnDisk === "string" && (
        <Banner
          kind="warning"
          action={
            <>
              <Button onClick={() => void attempt(() => documents.revert(opened))}>Reload</Button>
              <Button onClick={() => documents.keepEdits(opened)}>Keep My Edits</Button>
            </>
          }
        >
          This file changed on disk while it had unsaved edits.
        </Banner>
      )}
      {changedOnDisk === null && (
        <Banner kind="warning">This file was deleted. Saving brings it back.</Banner>
      )}
      {project.files.entry(path)?.editorWide && (
        <Banner kind="warning">
          This file belongs to an editor-wide plugin.{" "}
          {project.files.store.copiesEditorWide
            ? "Saving copies the plugin into this project."
            : "Saving changes it for every project."}
        </Banner>
      )}
      {/\.(gd|cs)$/.test(path) && <Banner>Pozzo keeps this script, but does not run its language.</Banner>}
    </div>
  );
}
