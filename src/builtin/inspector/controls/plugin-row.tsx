import { type ReactElement, useCallback } from "react";
import type { Change } from "../../../core/changes";
import { currentEditor } from "../../../editor/current-editor";
import { EDITING } from "../../../editor/inspector/editor-property";
import type { HostedControl } from "../../../editor/inspector/hosted-control";
import { useChanges } from "../../../shell/shared/use-changes";
import { Checkbox } from "../../../ui";
import { RowLabel } from "../field-row";
import { Row } from "../property-row";
import { HostedView } from "./hosted-view";

/** A plugin's control. An `EditorProperty` gets the label, revert button and menu of any other row. */
export function PluginRow({ hosted }: { hosted: HostedControl }): ReactElement {
  useChanges(useCallback((change: Change) => change.object === hosted.property, [hosted]));
  const view = <HostedView hosted={hosted} />;
  if (!hosted.property) return view;
  const { label, readOnly, checkable, checked } = hosted.property;
  const { objects, properties } = hosted.subject;
  const info = objects[0].getPropertyList().find(({ name }) => name === properties[0]);
  const parts = {
    leading: checkable && (
      <Checkbox
        label={`Enable ${label}`}
        checked={checked}
        disabled={readOnly}
        onChange={(isOn) => check(hosted, isOn)}
      />
    ),
    onLabelClick: () => hosted.property?.[EDITING].focusables[0]?.grabFocus(),
  };
  if (!info) {
    return (
      <div className="pz-inspector-row">
        <RowLabel label={label} {...parts} />
        {view}
      </div>
    );
  }
  return (
    <Row
      objects={objects}
      info={info}
      label={label}
      values={objects.map((object) => object.get(info.name))}
      readOnly={readOnly}
      custom={{ ...parts, view, properties, isMixed: hosted.property.isMixed() }}
    />
  );
}

function check({ property }: HostedControl, isOn: boolean): void {
  if (!property) return;
  currentEditor().undo.recordUserAction(property.label, () => {
    property.checked = isOn;
    property.propertyChecked.emit(property.getEditedProperty(), isOn);
  });
}
