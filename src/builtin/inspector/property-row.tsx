import { Archive, RotateCcw, Trash2 } from "lucide-react";
import { memo, type ReactElement, useState } from "react";
import type { GodotObject } from "../../core/godot-object";
import { METADATA } from "../../core/property-access";
import type { PropertyInfo } from "../../core/property-info";
import { currentEditor } from "../../editor/current-editor";
import { sameValue, TYPE_NAMES } from "../../format/value-types";
import { attempt } from "../../shell/shared/attempt";
import { IconButton, type MenuItem } from "../../ui";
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
}

const KEPT = "Kept in the file, but it has no effect in Pozzo.";

function Row({ objects, info, label, values, readOnly }: PropertyRowProps): ReactElement {
  const editor = currentEditor();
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
  const canRevert =
    !readOnly &&
    (removes || objects.some((object, at) => !looksSame(values[at], unsetValue(editor, object, info.name))));
  const [verb, icon] = removes ? ["Remove", Trash2] : ["Revert", RotateCcw];
  const revert = (): void => void attempt(() => edit.revert());
  const menu = (): MenuItem[] => [
    {
      label: "Copy Property Name",
      onSelect: () => void attempt(() => navigator.clipboard.writeText(info.name)),
    },
    { label: verb, icon, disabled: !canRevert, onSelect: revert },
  ];
  const tooltip = (
    <div className="pz-inspector-tooltip">
      <strong>{label}</strong>
      <code>
        {info.name}: {info.className || TYPE_NAMES[info.type]}
      </code>
      {info.kept ? KEPT : info.description}
    </div>
  );
  const trailing = (
    <>
      {info.kept && <Archive size={12} role="img" aria-label={KEPT} className="pz-inspector-warning" />}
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
  return <FieldRow field={field} label={label} tooltip={tooltip} trailing={trailing} menu={menu} />;
}

/** One property of some objects. It renders again only when its description or a value differs. */
export const PropertyRow = memo(Row, sameValue);
