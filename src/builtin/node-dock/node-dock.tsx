import { MousePointerClick } from "lucide-react";
import { type ReactElement, useEffect, useRef } from "react";
import { useListeners } from "../../shell/shared/use-changes";
import { EmptyState, Tabs } from "../../ui";
import { type DockState, TABS } from "./dock-state";
import { GroupsTab } from "./groups/groups-tab";
import { SignalsTab } from "./signals/signals-tab";
import "./node-dock.css";

/** The signals and groups of the selected nodes. */
export function NodeDock({ state }: { state: DockState }): ReactElement | null {
  useListeners(state.changed);
  const dock = useRef<HTMLElement>(null);
  useEffect(() => {
    if (!state.wantsFocus || !dock.current) return;
    // The panel is made visible only by the next frame, and takes no focus before.
    const frame = requestAnimationFrame(() => {
      state.wantsFocus = false;
      const find = (selector: string) => dock.current?.querySelector<HTMLElement>(selector);
      (find("input") ?? find("[role=tab][aria-selected=true]"))?.focus();
    });
    return () => cancelAnimationFrame(frame);
  });
  if (!state.isShown) return null;
  return (
    <section ref={dock} aria-label="Node" className="pz-node-dock">
      <Tabs label="Node pages" tabs={TABS} value={state.tab} onChange={(tab) => state.setTab(tab)}>
        <Page state={state} />
      </Tabs>
    </section>
  );
}

function Page({ state }: { state: DockState }): ReactElement {
  const { editor, tab } = state;
  const root = editor.scenes.current?.root;
  const nodes = editor.selection.getSelectedNodes();
  if (root && tab === "groups" && nodes.length)
    return <GroupsTab editor={editor} nodes={nodes} root={root} />;
  if (root && nodes.length === 1) return <SignalsTab state={state} node={nodes[0]} />;
  const wanted = tab === "groups" ? "nodes" : nodes.length ? "a single node" : "a node";
  const purpose = tab === "groups" ? "put them in groups" : "connect its signals";
  return (
    <EmptyState icon={MousePointerClick}>
      {root ? "Select" : "Open or create a scene, then select"} {wanted} in the Scene dock to {purpose}.
    </EmptyState>
  );
}
