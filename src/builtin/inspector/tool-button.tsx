import type { ReactElement } from "react";
import { imageUrlOf } from "../../backends/image-url";
import type { GodotObject } from "../../core/godot-object";
import { STATE } from "../../core/object-state";
import { guarded } from "../../core/owner";
import { PROPERTY_USAGE_READ_ONLY } from "../../core/property-hints";
import type { PropertyInfo } from "../../core/property-info";
import { codeOwnerOf } from "../../core/user-code";
import { currentEditor } from "../../editor/current-editor";
import { Button } from "../../ui";

export interface ToolButtonProps {
  objects: readonly GodotObject[];
  info: PropertyInfo;
  readOnly: boolean;
}

/** Calls a method of each object's script. What that changes is one undo step, and is taken back if it throws. */
export function ToolButton({ objects, info, readOnly }: ToolButtonProps): ReactElement {
  const { undo, theme } = currentEditor();
  const [, text, iconName] = /^(.*),(\w*)$/s.exec(info.hintString) ?? [undefined, info.hintString, ""];
  const icon = iconName && theme.hasIcon(iconName, "EditorIcons") && theme.getIcon(iconName, "EditorIcons");
  const isInert = objects.some((object) => object[STATE].inert);
  const press = (): void =>
    undo.recordUserAction(text!, () => {
      for (const object of objects) guarded(codeOwnerOf(object), () => object.call(info.member));
    });
  return (
    <div className="pz-inspector-tool">
      <Button
        title={info.description || undefined}
        icon={icon ? <img src={imageUrlOf(icon)} alt="" width={16} height={16} /> : undefined}
        disabled={readOnly || isInert || !!(info.usage & PROPERTY_USAGE_READ_ONLY)}
        onClick={press}
      >
        <span className="pz-ellipsis">{text}</span>
      </Button>
      {isInert && <small>Add @tool to the script to use this button.</small>}
    </div>
  );
}
