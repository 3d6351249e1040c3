import { Pencil } from "lucide-react";
import type { Painting } from "../../../backends/dom/painter";
import { PROPERTY_HINT_RESOURCE_TYPE } from "../../../core/property-hints";
import type { Resource } from "../../../core/resource";
import { currentEditor } from "../../../editor/current-editor";
import type { EditorResourcePicker } from "../../../editor/inspector";
import { editorPropertyAround } from "../../../editor/inspector/editor-property";
import { attempt } from "../../../shell/shared/attempt";
import { ResourcePicker } from "../editors/resource-editor";
import { type Field, shapeNamed } from "../model/field";
import { fieldNameOf, paintField } from "./field-painting";

/** Paints an `EditorResourcePicker` as the inspector's resource field. */
export function paintResourcePicker(picker: EditorResourcePicker): Painting {
  const { undo } = currentEditor();
  return paintField(picker, () => {
    const { baseType, editedResource: resource } = picker;
    const name = fieldNameOf(picker, "", baseType || "Resource");
    const change = (next: Resource | null): void =>
      undo.recordUserAction(`Set ${name}`, () => {
        picker.editedResource = next;
        picker.resourceChanged.emit(next);
      });
    const select = (inspect: boolean): void =>
      undo.recordUserAction(name, () => picker.resourceSelected.emit(resource!, inspect));
    const field: Field<Resource | null> = {
      id: "",
      name,
      shape: { ...shapeNamed("Resource"), hint: PROPERTY_HINT_RESOURCE_TYPE, hintString: baseType },
      holders: [editorPropertyAround(picker)?.getEditedObject() ?? picker],
      values: [resource],
      readOnly: !picker.editable,
      edit: (update) => void attempt(() => change(update(picker.editedResource, 0) as Resource | null)),
    };
    const edit = { label: "Edit", icon: Pencil, disabled: !resource, onSelect: () => select(true) };
    return <ResourcePicker field={field} onClick={() => select(false)} moreItems={[edit]} />;
  });
}
