import { Check, Minus } from "lucide-react";
import type { ReactNode } from "react";
import { classNames } from "../class-names";
import { useFieldAria } from "./form-row";
import "./fields.css";

export interface CheckboxProps {
  checked: boolean;
  onChange: (checked: boolean) => void;
  /** The accessible name, when it is not the visible text. */
  label?: string;
  mixed?: boolean;
  disabled?: boolean;
  className?: string;
  /** Visible text beside the box. */
  children?: ReactNode;
}

/** An on or off choice. */
export function Checkbox({
  checked,
  onChange,
  label,
  mixed = false,
  disabled,
  className,
  children,
}: CheckboxProps) {
  const aria = useFieldAria(label);
  const Mark = mixed ? Minus : Check;
  return (
    <label className={classNames("pz-checkbox", className)}>
      <input
        type="checkbox"
        {...aria}
        ref={(input) => {
          if (input) input.indeterminate = mixed;
        }}
        checked={checked && !mixed}
        disabled={disabled}
        onChange={(event) => onChange(event.target.checked)}
      />
      <Mark size={12} aria-hidden className="pz-checkbox-mark" />
      {children && <span className="pz-ellipsis">{children}</span>}
    </label>
  );
}
