import { BookOpen, SlidersHorizontal } from "lucide-react";
import { type ReactElement, useCallback, useState } from "react";
import type { Change } from "../../core/changes";
import type { GodotObject } from "../../core/godot-object";
import { Node } from "../../core/node";
import { Resource } from "../../core/resource";
import { customTypeOf } from "../../editor/class-catalogue";
import { currentEditor } from "../../editor/current-editor";
import { EditorPlugin } from "../../editor/editor-plugin";
import { documentationItem } from "../../shell/shared/documentation";
import { ObjectIcon } from "../../shell/shared/object-icon";
import { PluginContainer } from "../../shell/shared/plugin-container";
import { useChanges, useListeners } from "../../shell/shared/use-changes";
import { ClassIcon, EmptyState, ErrorBoundary, IconButton, SearchField } from "../../ui";
import { titleOf } from "./model/resources";
import { commonAncestry } from "../../editor/inspector/property-rows";
import { ObjectPanel } from "./object-panel";
import "./inspector.css";

/** The dock: what is being inspected, a filter, and its properties. */
export function Inspector(): ReactElement {
  const { inspection } = currentEditor();
  const version = useListeners(inspection.changed);
  const [filter, setFilter] = useState("");
  const { objects } = inspection;
  return (
    <section aria-label="Inspector" className="pz-inspector">
      {objects.length ? (
        <>
          <div className="pz-inspector-top">
            <Header objects={objects} />
            <SearchField label="Filter Properties" value={filter} onChange={setFilter} />
          </div>
          <div key={version} className="pz-inspector-body">
            <ErrorBoundary name="The properties">
              <ObjectPanel objects={objects} filter={filter} />
            </ErrorBoundary>
          </div>
        </>
      ) : (
        <EmptyState icon={SlidersHorizontal} title="Nothing to inspect">
          Select a node in the Scene dock or the viewport, or open a resource from the FileSystem dock.
        </EmptyState>
      )}
      <PluginContainer id={EditorPlugin.CONTAINER_INSPECTOR_BOTTOM} />
    </section>
  );
}

function Header({ objects }: { objects: readonly GodotObject[] }): ReactElement {
  const [object] = objects;
  useChanges(useCallback((change: Change) => change.object === object, [object]));
  const ancestry = commonAncestry(objects);
  const isOne = objects.length === 1;
  const className = (isOne && customTypeOf(currentEditor(), object)?.name) || ancestry[0];
  const ownName =
    object instanceof Node ? object.name : object instanceof Resource ? titleOf(object) : className;
  const help = documentationItem(object);
  const name = isOne ? ownName : `${objects.length} nodes`;
  return (
    <div className="pz-inspector-header" title={object instanceof Resource ? object.resourcePath : name}>
      {isOne ? <ObjectIcon object={object} /> : <ClassIcon ancestry={ancestry} />}
      <strong role="heading" aria-level={2} className="pz-ellipsis">
        {name}
      </strong>
      <span className="pz-ellipsis">{className}</span>
      <IconButton small icon={BookOpen} label={help.label} onClick={help.onSelect} />
    </div>
  );
}
