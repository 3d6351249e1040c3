import { type ReactElement, useEffect, useState } from "react";
import type { ProjectConnection } from "../backends/storage/project-connection";
import { UNREACHABLE } from "../backends/storage/server-calls";
import type { Editor } from "../editor/editor";
import { Banner, dismissToasts } from "../ui";
import { ConflictBanners } from "./conflict-banners";
import { DockArea } from "./docks/dock-area";
import type { DockLayout } from "./docks/dock-layout";
import { useListeners } from "./shared/use-changes";
import { TopBar } from "./top-bar";

/** The whole window. */
export function Frame({
  editor,
  layout,
  connection,
}: {
  editor: Editor;
  layout: DockLayout;
  connection: ProjectConnection;
}): ReactElement {
  const [isConnected, setConnected] = useState(true);
  useListeners(editor.scripts.refused);
  useEffect(() => connection.onConnection?.(setConnected), [connection]);
  useEffect(() => {
    if (isConnected) dismissToasts(UNREACHABLE);
  }, [isConnected]);
  return (
    <div className="pz-frame">
      <TopBar editor={editor} />
      {!isConnected && (
        <Banner kind="error">
          The server has stopped, so nothing can be saved. Start it again, and this page reconnects with your
          edits.
        </Banner>
      )}
      {editor.scripts.refusal && <Banner kind="warning">{editor.scripts.refusal}</Banner>}
      <ConflictBanners editor={editor} />
      <main className="pz-dock-area">
        <DockArea layout={layout} />
      </main>
    </div>
  );
}
