import type { ReactElement } from "react";
import { PROPERTY_HINT_COLOR_NO_ALPHA } from "../../../core/property-hints";
import {
  Checkbox,
  ColorField,
  NumberField,
  type NumberFieldProps,
  Select,
  TextArea,
  TextField,
} from "../../../ui";
import { Color } from "../../../variant";
import { TYPE_INT } from "../../../variant/variant-type";
import { isMixed } from "../model/field";
import { choicesOf, narrowInt, rangeOf } from "../model/hints";
import { shownNumber } from "../model/shown-number";
import { Below, Beside, type EditorProps } from "./editor-parts";

/** A number with its hint's range and unit, and no place in a row. */
export function NumberInput({
  field,
  ...rest
}: EditorProps<number> & Partial<NumberFieldProps>): ReactElement {
  const { factor, ...range } = rangeOf(field.shape);
  return (
    <NumberField
      {...range}
      {...rest}
      label={field.name}
      integer={field.shape.type === TYPE_INT}
      value={shownNumber(field.values[0], factor)}
      mixed={isMixed(field)}
      disabled={field.readOnly}
      onChange={(value, details) => field.edit(() => value / factor, details)}
    />
  );
}

export function NumberEditor({ field }: EditorProps<number>): ReactElement {
  return (
    <Beside>
      <NumberInput field={field} />
    </Beside>
  );
}

/** A line of text, with no place in a row. */
export function TextInput({
  field,
  placeholder,
}: EditorProps<string> & { placeholder?: string }): ReactElement {
  const mixed = isMixed(field);
  return (
    <TextField
      label={field.name}
      value={mixed ? "" : field.values[0]}
      placeholder={mixed ? "—" : placeholder}
      disabled={field.readOnly}
      onCommit={(text) => field.edit(() => text)}
    />
  );
}

/** An int that a number cannot hold exactly is edited as its digits. */
export function BigIntEditor({ field }: EditorProps<number | bigint>): ReactElement {
  const read = (text: string): number | bigint => {
    const value = /^\s*-?\d+\s*$/.test(text) ? BigInt(text) : undefined;
    if (value === undefined || BigInt.asIntN(64, value) !== value)
      throw new Error(`${field.name} takes a whole number of up to 64 bits, not "${text}".`);
    return narrowInt(value);
  };
  return (
    <Beside>
      <TextField
        label={field.name}
        role="spinbutton"
        value={isMixed(field) ? "" : String(field.values[0])}
        placeholder="—"
        disabled={field.readOnly}
        onCommit={(text) => field.edit(() => read(text))}
      />
    </Beside>
  );
}

export function BooleanEditor({ field }: EditorProps<boolean>): ReactElement {
  return (
    <Beside>
      <Checkbox
        label={field.name}
        checked={field.values[0]}
        mixed={isMixed(field)}
        disabled={field.readOnly}
        onChange={(checked) => field.edit(() => checked)}
      >
        On
      </Checkbox>
    </Beside>
  );
}

export function TextEditor({ field }: EditorProps<string>): ReactElement {
  return (
    <Beside>
      <TextInput field={field} />
    </Beside>
  );
}

export function MultilineEditor({ field }: EditorProps<string>): ReactElement {
  const mixed = isMixed(field);
  return (
    <Below>
      <TextArea
        label={field.name}
        value={mixed ? "" : field.values[0]}
        placeholder={mixed ? "—" : undefined}
        disabled={field.readOnly}
        commitsAtPause
        onCommit={(text) => field.edit(() => text)}
      />
    </Below>
  );
}

export function EnumEditor({ field }: EditorProps<number | string>): ReactElement {
  const [value] = field.values;
  const mixed = isMixed(field);
  const options = choicesOf(field.shape.hintString).map(({ label, value: number }) => ({
    label,
    value: typeof value === "string" ? label : number,
  }));
  return (
    <Beside>
      <Select<number | string>
        label={field.name}
        value={mixed ? undefined : value}
        options={options}
        placeholder={mixed || value === "" ? "—" : `${value} (not listed)`}
        disabled={field.readOnly}
        onChange={(chosen) => field.edit(() => chosen)}
      />
    </Beside>
  );
}

export function ColorEditor({ field }: EditorProps<Color>): ReactElement {
  const [shown] = field.values;
  return (
    <Beside>
      <ColorField
        label={field.name}
        value={shown}
        alpha={field.shape.hint !== PROPERTY_HINT_COLOR_NO_ALPHA}
        mixed={isMixed(field)}
        disabled={field.readOnly}
        onChange={({ r, g, b, a }, details) => {
          let first: Color | undefined;
          field.edit((old) => {
            first ??= old;
            // A change of opacity alone leaves each holder its own hue.
            const isFade = r === first.r && g === first.g && b === first.b && a !== first.a;
            return isFade ? new Color(old.r, old.g, old.b, a) : new Color(r, g, b, a);
          }, details);
        }}
      />
    </Beside>
  );
}
