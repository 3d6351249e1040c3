import { type ReactElement, useState } from "react";
import * as H from "../../core/property-hints";
import type { SettingInfo } from "../../editor/settings/built-in-settings";
import { ConfigText } from "../../format/config-text";
import { FileError } from "../../format/problem";
import { typeOf } from "../../format/value-types";
import { writeValue } from "../../format/write-value";
import { choicesOf, flagsOf, rangeOf } from "../../shell/shared/hint-strings";
import {
  type ChangeDetails,
  Checkbox,
  ColorField,
  NumberField,
  Select,
  TextArea,
  TextField,
  toast,
} from "../../ui";
import { Color } from "../../variant";
import { TYPE_INT } from "../../variant/variant-type";

interface SettingFieldProps {
  value: unknown;
  info: SettingInfo;
  label: string;
  set(value: unknown): void;
}

/** The field that suits a setting's value and hint. A drag writes the file once, at its end. */
export function SettingField({ value: saved, info, label, set }: SettingFieldProps): ReactElement {
  const { type, hint = H.PROPERTY_HINT_NONE, hintString = "" } = info;
  const [dragged, setDragged] = useState<unknown>();
  const value = dragged ?? saved;
  const drag = (next: unknown, { dragging }: ChangeDetails): void => {
    setDragged(dragging ? next : undefined);
    if (!dragging) set(next);
  };
  if (typeof value === "boolean") return <Checkbox checked={value} onChange={set} />;
  if (typeof value === "string") {
    if (hint === H.PROPERTY_HINT_MULTILINE_TEXT || value.includes("\n"))
      return <TextArea value={value} onCommit={set} />;
    if (hint !== H.PROPERTY_HINT_ENUM) return <TextField value={value} onCommit={set} />;
    const options = choicesOf(hintString).map(({ label }) => ({ label, value: label }));
    return <Select value={value} options={options} placeholder={value} onChange={set} />;
  }
  if (typeof value === "number") {
    if (hint === H.PROPERTY_HINT_ENUM)
      return (
        <Select value={value} options={choicesOf(hintString)} placeholder={String(value)} onChange={set} />
      );
    if (hint === H.PROPERTY_HINT_FLAGS) return <Flags mask={value} hintString={hintString} set={set} />;
    const { factor, ...range } = rangeOf({ hint, hintString });
    return (
      <NumberField
        {...range}
        integer={type === TYPE_INT}
        value={value * factor}
        onChange={(next, details) => drag(next / factor, details)}
      />
    );
  }
  if (value instanceof Color) {
    return (
      <ColorField
        value={value}
        alpha={hint !== H.PROPERTY_HINT_COLOR_NO_ALPHA}
        onChange={({ r, g, b, a }, details) => drag(new Color(r, g, b, a), details)}
      />
    );
  }
  const text = writeValue(value);
  const commit = (typed: string): void => {
    const next = readTyped(typed);
    if (typeOf(next) === typeOf(value)) set(next);
    else toast(`${label} takes a value that is written like ${text}.`, "error");
  };
  const Field = text.includes("\n") ? TextArea : TextField;
  return <Field monospace value={text} onCommit={commit} />;
}

function Flags({
  mask,
  hintString,
  set,
}: {
  mask: number;
  hintString: string;
  set(mask: number): void;
}): ReactElement {
  const boxes = flagsOf(hintString).map(({ label, value: bits }) => (
    <Checkbox
      key={label}
      label={label}
      checked={(mask & bits) === bits}
      onChange={(isOn) => set(isOn ? mask | bits : mask & ~bits)}
    >
      {label}
    </Checkbox>
  ));
  return <>{boxes}</>;
}

/** A value as files spell it, or undefined if the text is not one. */
function readTyped(text: string): unknown {
  try {
    return new ConfigText({ path: "", text: `value=${text}\n` }).get("", "value");
  } catch (error) {
    if (error instanceof FileError) return undefined;
    throw error;
  }
}
