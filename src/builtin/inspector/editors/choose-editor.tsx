import { Shapes } from "lucide-react";
import { type ComponentType, createElement, type ReactElement, useState } from "react";
import { Node } from "../../../core/node";
import * as H from "../../../core/property-hints";
import { Resource } from "../../../core/resource";
import { InlineObject, isTextType, MATH_TYPES, TYPE_NAMES, zeroOf } from "../../../format/value-types";
import { Control } from "../../../scene";
import { Button, MenuButton, type MenuItem } from "../../../ui";
import * as T from "../../../variant/variant-type";
import { type Field, type Shape, shapeNamed, shapeOfValue } from "../model/field";
import { ArrayEditor, DictionaryEditor } from "./collection-editors";
import { Beside, type EditorProps, Remark } from "./editor-parts";
import { FlagsEditor, LAYER_KINDS, LayersEditor } from "./mask-editors";
import { ComponentsEditor, Transform2DEditor, Transform3DEditor } from "./math-editors";
import * as Plain from "./plain-editors";
import { NodeEditor, NodePathEditor, PathEditor } from "./reference-editors";
import { ResourceEditor } from "./resource-editor";

/** The editor for a field. This is the only place that decides, and it checks that the values suit the editor. */
export function editorFor({ shape, values }: Field): ComponentType<EditorProps<never>> {
  const { type, hint } = shape;
  if (type === T.TYPE_NIL) return VariantEditor;
  if (type === T.TYPE_OBJECT) {
    const all = (kind: typeof Node | typeof Resource) =>
      values.every((it) => it === null || it instanceof kind);
    if (all(Node) && (hint === H.PROPERTY_HINT_NODE_TYPE || values.some(Boolean))) return NodeEditor;
    return all(Resource) ? ResourceEditor : OpaqueEditor;
  }
  if (values.includes(null)) return UnsetEditor;
  if (type === T.TYPE_BOOL) return Plain.BooleanEditor;
  if (type === T.TYPE_DICTIONARY) return DictionaryEditor;
  if (type >= T.TYPE_ARRAY) return ArrayEditor;
  if (hint === H.PROPERTY_HINT_ENUM && (type <= T.TYPE_FLOAT || isTextType(type))) return Plain.EnumEditor;
  if (type === T.TYPE_INT && hint === H.PROPERTY_HINT_FLAGS) return FlagsEditor;
  if (type === T.TYPE_INT && LAYER_KINDS.has(hint)) return LayersEditor;
  if (type <= T.TYPE_FLOAT)
    return values.some((it) => typeof it === "bigint") ? Plain.BigIntEditor : Plain.NumberEditor;
  if (type === T.TYPE_NODE_PATH) return NodePathEditor;
  if (isTextType(type)) {
    if (hint === H.PROPERTY_HINT_FILE || hint === H.PROPERTY_HINT_DIR) return PathEditor;
    // A one-line field would drop the line ends.
    const hasLines =
      hint === H.PROPERTY_HINT_MULTILINE_TEXT || values.some((it) => String(it).includes("\n"));
    return hasLines ? Plain.MultilineEditor : Plain.TextEditor;
  }
  if (type === T.TYPE_COLOR) return Plain.ColorEditor;
  if (type === T.TYPE_TRANSFORM3D) return Transform3DEditor;
  if (type === T.TYPE_TRANSFORM2D) return Transform2DEditor;
  return MATH_TYPES.has(type) ? ComponentsEditor : OpaqueEditor;
}

/** Shows a field in the editor that suits it. */
export function FieldEditor({ field }: EditorProps): ReactElement {
  return createElement(editorFor(field), { field: field as Field<never> });
}

/** A value that is saved as it was read, such as an input event. */
function OpaqueEditor({ field: { values, shape } }: EditorProps): ReactElement {
  const name = values[0] instanceof InlineObject ? values[0].className : TYPE_NAMES[shape.type];
  return <Remark>{`${name} (not editable)`}</Remark>;
}

/** A theme override that is not set. Setting it starts from the value in effect. */
function UnsetEditor({ field }: EditorProps): ReactElement {
  const [, kind, item] = /^theme_override_(\w+)\/(\w+)$/.exec(field.id) ?? [];
  const startValue = (at: number): unknown => {
    const holder = field.holders[at];
    if (!kind || !(holder instanceof Control)) return zeroOf(field.shape.type);
    if (kind === "colors") return holder.getThemeColor(item);
    return kind === "constants" ? holder.getThemeConstant(item) : holder.getThemeFontSize(item);
  };
  return (
    <Beside>
      <Button
        className="pz-inspector-picker"
        data-empty
        aria-label={`Set ${field.name}`}
        disabled={field.readOnly}
        onClick={() => field.edit((old, at) => old ?? startValue(at))}
      >
        {kind ? "Override" : "Set"}
      </Button>
    </Beside>
  );
}

/** What an untyped value can be made. A script cannot tell 1 from 1.0, so there is one kind of number. */
const VARIANT_TYPES: [label: string, shape: Shape][] = [
  ["Null", shapeNamed("Variant")],
  ["bool", shapeNamed("bool")],
  ["Number", shapeNamed("float")],
  ...["String", ...[...MATH_TYPES.values()].map(({ name }) => name), "Array", "Dictionary", "Resource"].map(
    (name): [string, Shape] => [name, shapeNamed(name)],
  ),
];

/** A value of any type: the editor for the type that it has, and a menu that changes the type. */
function VariantEditor({ field }: EditorProps): ReactElement {
  // An empty resource picker holds null, as "Null" does.
  const [wantsResource, setWantsResource] = useState(false);
  const shapes = field.values.map((value) =>
    value === null && wantsResource ? shapeNamed("Resource") : shapeOfValue(value),
  );
  const shape = shapes.every(({ type }) => type === shapes[0].type) ? shapes[0] : undefined;
  const items = (): MenuItem[] =>
    VARIANT_TYPES.map(([label, { type }]) => ({
      label,
      checked: type === shape?.type,
      onSelect() {
        setWantsResource(type === T.TYPE_OBJECT);
        if (type !== shape?.type) field.edit(() => zeroOf(type));
      },
    }));
  return (
    <>
      {shape?.type ? <FieldEditor field={{ ...field, shape }} /> : <Remark>{shape ? "null" : "—"}</Remark>}
      <MenuButton
        className="pz-inspector-type"
        label={`Change Type of ${field.name}`}
        icon={Shapes}
        align="end"
        disabled={field.readOnly}
        items={items}
      />
    </>
  );
}
