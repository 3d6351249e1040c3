import type { GodotObject } from "../../../core/godot-object";
import { openEditor } from "../../../editor/open-editor.test-support";
import type { Field } from "./field";
import { PropertyEdit } from "./property-edit";

/** An editor on a scene with the given sections, and the fields that the inspector would hand its editors. */
export async function inspectScene(sections: string, files: Record<string, string> = {}) {
  const original = `[gd_scene format=3]\n\n${sections.trim()}\n`;
  const opened = await openEditor({ ...files, "level.tscn": original }, "level.tscn");
  return {
    ...opened,
    original,
    node: (path: string) => opened.root().getNode(path),
    field<Value>(name: string, ...holders: GodotObject[]): Field<Value> {
      const edit = new PropertyEdit(opened.editor, holders, name);
      return {
        id: name,
        name,
        holders,
        shape: holders[0].getPropertyList().find((info) => info.name === name)!,
        values: holders.map((holder) => holder.get(name) as Value),
        readOnly: false,
        edit: (update, details) => edit.apply((old, at) => update(old as Value, at), details),
      };
    },
  };
}
