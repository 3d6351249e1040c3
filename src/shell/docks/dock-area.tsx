import { DockviewReact, type IDockviewPanelHeaderProps, type IDockviewPanelProps } from "dockview-react";
import "dockview-react/dist/styles/dockview.css";
import { createContext, memo, type ReactElement, use } from "react";
import { ControlHost } from "../../backends/dom/control-host";
import { currentEditor } from "../../editor/current-editor";
import type { Dock } from "../../editor/extension-points";
import { ReactControl } from "../../scene/gui/react-control";
import { ContextMenu } from "../../ui";
import { MainArea } from "../main-area";
import { TypeIcon } from "../shared/object-icon";
import { useListeners } from "../shared/use-changes";
import { dockMenu } from "./dock-commands";
import type { DockLayout } from "./dock-layout";
import { GAP } from "./group-sizes";
import "./docks.css";

const LayoutContext = createContext<DockLayout | null>(null);

/** It is missing while a tab holds the place of a dock whose plugin is still starting. */
function useDock(id: string): Dock | undefined {
  const { docks } = currentEditor().points;
  useListeners(docks.changed);
  return docks.items.find((dock) => dock.id === id);
}

function DockPanel({ api }: IDockviewPanelProps): ReactElement | null {
  const layout = use(LayoutContext)!;
  useListeners(layout.changed);
  const dock = useDock(api.id);
  if (!dock) return null;
  // As in Godot, a dock's controls keep a margin from its edge. A React panel lays itself out.
  return (
    <div
      data-dock={dock.id}
      inert={layout.isFolded(dock.id)}
      className={dock.control instanceof ReactControl ? "pz-dock" : "pz-dock pz-dock-padded"}
    >
      <ControlHost control={dock.control} className="pz-dock" />
    </div>
  );
}

/** A dock goes when its plugin does, so its tab has no close button. */
function DockTab({ api }: IDockviewPanelHeaderProps): ReactElement {
  const dock = useDock(api.id);
  return (
    <span className="pz-dock-tab">
      {dock?.icon && <TypeIcon ancestry={["Node"]} texture={dock.icon} />}
      {dock?.title ?? api.title}
    </span>
  );
}

const COMPONENTS = { main: MainArea, dock: DockPanel };
const THEME = { name: "pozzo", className: "pz-dockview", gap: GAP };

/** The docks around the main screen. */
export const DockArea = memo(function DockArea({ layout }: { layout: DockLayout }): ReactElement {
  return (
    <div className="pz-docks">
      <LayoutContext value={layout}>
        <ContextMenu
          label="Dock"
          within=".dv-tab"
          items={(target) =>
            dockMenu(currentEditor(), layout, target.closest<HTMLElement>(".dv-tab")!.dataset.tabPanelId!)
          }
        >
          <DockviewReact
            disableAutoResizing
            components={COMPONENTS}
            defaultTabComponent={DockTab}
            theme={THEME}
            disableFloatingGroups
            closeEmptyGroups={false}
            announcements={false}
            onReady={({ api }) => layout.attach(api)}
          />
        </ContextMenu>
      </LayoutContext>
    </div>
  );
});
