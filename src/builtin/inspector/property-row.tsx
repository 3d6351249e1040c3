import { Archive, EqualNot, RotateCcw, Trash2 } from "lucide-react";
import { type ComponentType, memo, type ReactElement, type ReactNode, useState } from "react";
import type { GodotObject } from "../../core/godot-object";
import { METADATA } from "../../core/property-access";
import type { PropertyInfo } from "../../core/property-info";
import { currentEditor } from "../../editor/current-editor";
import { SELECT_PROPERTY } from "../../editor/inspector/editor-inspector";
import { sameValue, TYPE_NAMES } from "../../format/value-types";
import { attempt } from "../../shell/shared/attempt";
import { documentationItem } from "../../shell/shared/documentation";
import { DocText, IconButton, type MenuItem } from "../../ui";
import { type EditorProps, type FieldRowProps, useNesting } from "./editors/editor-parts";
import { FieldRow } from "./field-row";
import { type Field, looksSame } from "./model/field";
import { PropertyEdit, unsetValue } from "./model/property-edit";

interface PropertyRowProps {
  /** The same objects for as long as the row lives. */
  objects: readonly GodotObject[];
  info: PropertyInfo;
  label: string;
  /** Copies, so that a collection changed in place differs from the last. */
  values: readonly unknown[];
  readOnly: boolean;
  /** The editor that a built-in inspector plugin gave. */
  View?: ComponentType<EditorProps>;
  /** A plugin's own editor, which may stand for more properties than `info`. */
  custom?: Pick<FieldRowProps, "leading" | "onLabelClick"> & {
    view: ReactNode;
    properties: readonly string[];
    isMixed: boolean;
  };
}

const KEPT = "Kept in the file, but it has no effect in Pozzo.";
const MIXED = "The selected nodes have different values.";

/** One property of some objects, with a button to revert it. */
export function Row({
  objects,
  info,
  label,
  values,
  readOnly,
  View,
  custom,
}: PropertyRowProps): ReactElement {
  const editor = currentEditor();
  const isNested = useNesting().around.length > 1;
  const [edit] = useState(() => new PropertyEdit(editor, objects, info.name));
  const field: Field = {
    id: info.name,
    name: label,
    shape: info,
    holders: objects,
    values,
    readOnly,
    edit: (update, details) => void attempt(() => edit.apply(update, details)),
  };
  const removes =
    (info.kept || info.name.startsWith(METADATA)) && unsetValue(editor, objects[0], info.name) === undefined;
  const names = custom?.properties ?? [info.name];
  const isSet = (name: string): boolean =>
    objects.some((object) => !looksSame(object.get(name), unsetValue(editor, object, name) ?? info.initial));
  const canRevert = !readOnly && (removes || names.some(isSet));
  const [verb, icon] = removes ? ["Remove", Trash2] : ["Revert", RotateCcw];
  const revert = (): void => void attempt(() => edit.revert(names));
  const menu = (): MenuItem[] => [
    {
      label: "Copy Property Name",
      onSelect: () => void attempt(() => navigator.clipboard.writeText(info.name)),
    },
    { label: verb, icon, disabled: !canRevert, onSelect: revert },
    "separator",
    documentationItem(objects[0], info.name),
  ];
  const tooltip = (
    <div className="pz-inspector-tooltip">
      <strong>{label}</strong>
      <code>
        {info.name}: {info.className || TYPE_NAMES[info.type]}
      </code>
      <DocText text={info.kept ? KEPT : info.description} />
    </div>
  );
  const trailing = (
    <>
      {info.kept && <Archive size={12} role="img" aria-label={KEPT} className="pz-inspector-warning" />}
      {custom?.isMixed && <EqualNot size={12} role="img" aria-label={MIXED} />}
      {canRevert && (
        <IconButton
          small
          icon={icon}
          label={`${verb} ${label}`}
          className={removes && info.kept ? "pz-inspector-shy" : undefined}
          onClick={revert}
        />
      )}
    </>
  );
  return (
    <FieldRow
      field={field}
      label={label}
      tooltip={tooltip}
      leading={custom?.leading}
      trailing={trailing}
      menu={menu}
      onLabelClick={custom?.onLabelClick}
      onEnter={isNested ? undefined : () => editor.inspector[SELECT_PROPERTY](info.name)}
    >
      {View ? <View field={field} /> : custom?.view}
    </FieldRow>
  );
}

/** A `Row` that renders again only when its description or a value differs. */
export const PropertyRow = memo(Row, sameValue);
