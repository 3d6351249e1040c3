import { Plus, X } from "lucide-react";
import type { ReactElement } from "react";
import { PROPERTY_HINT_NONE } from "../../../core/property-hints";
import { TYPE_NAMES, zeroOf } from "../../../format/value-types";
import { SettingField } from "../../../shell/shared/setting-field";
import { FormRow, IconButton, MenuButton, TextField } from "../../../ui";
import { type Bind, BIND_TYPES, bindText } from "./binds";

/** The extra arguments of a connection: a field for each, and a menu of types to add. */
export function BindFields({
  binds,
  onChange,
}: {
  binds: readonly Bind[];
  onChange(binds: readonly Bind[]): void;
}): ReactElement {
  const types = BIND_TYPES.map((type) => ({
    label: TYPE_NAMES[type],
    onSelect: () => onChange([...binds, { type, value: zeroOf(type) }]),
  }));
  return (
    <div className="pz-connect-binds" role="group" aria-label="Extra arguments">
      {binds.map((bind, at) => {
        const { type, value } = bind;
        const label = `${at + 1}. ${value === null ? "null" : TYPE_NAMES[type]}`;
        return (
          <FormRow key={at} label={label}>
            {BIND_TYPES.includes(type) ? (
              <SettingField
                {...{ label, value }}
                info={{ type, hint: PROPERTY_HINT_NONE, hintString: "" }}
                set={(value) => onChange(binds.with(at, { type, value }))}
              />
            ) : (
              <TextField monospace readOnly value={bindText(bind)} />
            )}
            <IconButton
              small
              icon={X}
              label={`Remove argument ${at + 1}`}
              onClick={() => onChange(binds.toSpliced(at, 1))}
            />
          </FormRow>
        );
      })}
      <MenuButton label="Add Extra Argument" icon={Plus} variant="default" items={types}>
        Add Extra Argument
      </MenuButton>
    </div>
  );
}
