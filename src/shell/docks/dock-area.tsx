import { DockviewReact, type IDockviewPanelHeaderProps, type IDockviewPanelProps } from "dockview-react";
import "dockview-react/dist/styles/dockview.css";
import { memo, type ReactElement } from "react";
import { ControlHost } from "../../backends/dom/control-host";
import { currentEditor } from "../../editor/current-editor";
import { ReactControl } from "../../scene/gui/react-control";
import { MainArea } from "../main-area";
import { useListeners } from "../shared/use-changes";
import type { DockLayout } from "./dock-layout";
import "./docks.css";

function DockPanel({ api }: IDockviewPanelProps): ReactElement | null {
  const { docks } = currentEditor().points;
  useListeners(docks.changed);
  const dock = docks.items.find(({ id }) => id === api.id);
  if (!dock) return null;
  // As in Godot, a dock's controls keep a margin from its edge. A React panel lays itself out.
  return (
    <div className={dock.control instanceof ReactControl ? "pz-dock" : "pz-dock pz-dock-padded"}>
      <ControlHost control={dock.control} className="pz-dock" />
    </div>
  );
}

/** Only a title: a dock goes when its plugin does, so it has no close button. */
function DockTab({ api }: IDockviewPanelHeaderProps): ReactElement {
  return <span className="pz-dock-tab">{api.title}</span>;
}

const COMPONENTS = { main: MainArea, dock: DockPanel };
const THEME = { name: "pozzo", className: "pz-dockview", gap: 4 };

/** The docks around the main screen. */
export const DockArea = memo(function DockArea({ layout }: { layout: DockLayout }): ReactElement {
  return (
    <DockviewReact
      components={COMPONENTS}
      defaultTabComponent={DockTab}
      theme={THEME}
      disableFloatingGroups
      closeEmptyGroups={false}
      announcements={false}
      onReady={({ api }) => layout.attach(api)}
    />
  );
});
