import { useLayoutEffect, useState } from "react";
import type { GodotObject } from "../../core/godot-object";
import { Listeners } from "../../core/listeners";
import { currentEditor } from "../../editor/current-editor";
import { PropertySheet } from "../../editor/inspector/property-sheet";
import { useListeners } from "../../shell/shared/use-changes";
import { whyReadOnly } from "../../editor/inspector/read-only";
import { categoriesOf, type Category } from "../../editor/inspector/property-rows";

const SILENT = new Listeners();

/** The sheet of some objects, rendering again as it changes. Plugins run in an effect, so at first there is none. */
export function useSheet(objects: readonly GodotObject[]): PropertySheet<Category> | undefined {
  const [sheet, setSheet] = useState<PropertySheet<Category>>();
  useLayoutEffect(() => {
    const editor = currentEditor();
    const made = new PropertySheet(editor, objects, () => ({
      categories: categoriesOf(objects),
      readOnly: !!whyReadOnly(editor, objects[0]),
    }));
    setSheet(made);
    return () => made.dispose();
  }, [objects]);
  useListeners(sheet?.changed ?? SILENT);
  return sheet;
}
