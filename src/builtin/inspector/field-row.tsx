import { ClipboardPaste, Copy } from "lucide-react";
import type { ReactElement } from "react";
import { currentEditor } from "../../editor/current-editor";
import { ContextMenu, ErrorBoundary, type MenuItem, Tooltip } from "../../ui";
import { FieldEditor } from "./editors/choose-editor";
import type { FieldRowProps } from "./editors/editor-parts";
import { canPaste, copy, paste } from "./model/clipboard";
import { isMixed } from "./model/field";

type RowLabelProps = Pick<FieldRowProps, "label" | "tooltip" | "leading" | "trailing" | "onLabelClick">;

/** The first column of a row. */
export function RowLabel({ label, tooltip, leading, trailing, onLabelClick }: RowLabelProps): ReactElement {
  return (
    <div className="pz-inspector-label">
      {leading}
      <Tooltip content={tooltip} side="left">
        <span className="pz-inspector-name" onClick={onLabelClick}>
          {label}
        </span>
      </Tooltip>
      {trailing}
    </div>
  );
}

/** A label and the editor of a field, with a menu to copy and paste its value. */
export function FieldRow({ field, menu, onEnter, children, ...label }: FieldRowProps): ReactElement {
  const items = (): MenuItem[] => [
    { label: "Copy Value", icon: Copy, disabled: isMixed(field), onSelect: () => copy(field.values[0]) },
    {
      label: "Paste Value",
      icon: ClipboardPaste,
      disabled: !canPaste(field),
      onSelect: () => paste(currentEditor(), field),
    },
    "separator",
    ...(menu?.() ?? []),
  ];
  return (
    <ContextMenu label={field.name} items={items}>
      <div className="pz-inspector-row" onFocusCapture={onEnter} onPointerDownCapture={onEnter}>
        <RowLabel {...label} />
        <ErrorBoundary name={field.name} resetKey={field.values[0]}>
          {children ?? <FieldEditor field={field} />}
        </ErrorBoundary>
      </div>
    </ContextMenu>
  );
}
