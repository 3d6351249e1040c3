import { type ReactElement, useCallback } from "react";
import { imageUrlOf } from "../../backends/image-url";
import type { Change } from "../../core/changes";
import type { GodotObject } from "../../core/godot-object";
import { ancestryOf } from "../../core/property-access";
import { scriptIconOf } from "../../editor/class-catalogue";
import { currentEditor } from "../../editor/current-editor";
import type { Texture2D } from "../../scene";
import { ClassIcon } from "../../ui";
import { useChanges, useListeners } from "./use-changes";

/** A class's icon, or `texture` in its place once that has arrived. */
export function TypeIcon({
  ancestry,
  texture,
}: {
  ancestry: readonly string[];
  texture?: Texture2D | null;
}): ReactElement {
  useChanges(useCallback((change: Change) => change.object === texture, [texture]));
  return <ClassIcon ancestry={ancestry} src={texture ? imageUrlOf(texture) : undefined} />;
}

/** The icon of a node or a resource: its custom type's, else its class's. */
export function ObjectIcon({ object }: { object: GodotObject }): ReactElement {
  const editor = currentEditor();
  useListeners(editor.points.customTypes.changed);
  return <TypeIcon ancestry={ancestryOf(object)} texture={scriptIconOf(editor, object)} />;
}
