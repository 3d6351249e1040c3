import { Check, ChevronDown, ChevronUp } from "lucide-react";
import { Select as Radix } from "radix-ui";
import { classNames } from "../class-names";
import { Icon, type IconSource } from "../icons/icon";
import { useFieldAria } from "./form-row";
import "../menus/menus.css";
import "./fields.css";

export interface SelectOption<T> {
  value: T;
  label: string;
  icon?: IconSource;
  disabled?: boolean;
}

export interface SelectProps<T> {
  /** The accessible name. Optional inside a FormRow. */
  label?: string;
  value: T | undefined;
  options: readonly SelectOption<T>[];
  onChange: (value: T) => void;
  /** Shown when no option has the value. */
  placeholder?: string;
  disabled?: boolean;
  className?: string;
}

/** One choice from a list. Values may be of any type, and are compared with `===`. */
export function Select<T>({
  label,
  value,
  options,
  onChange,
  placeholder = "—",
  disabled,
  className,
}: SelectProps<T>) {
  const aria = useFieldAria(label);
  const current = options.findIndex((option) => option.value === value);
  return (
    <Radix.Root
      value={current < 0 ? "" : String(current)}
      disabled={disabled}
      onValueChange={(at) => at && onChange(options[Number(at)].value)}
    >
      <Radix.Trigger {...aria} className={classNames("pz-select", className)}>
        <Icon icon={options[current]?.icon} />
        <span className="pz-ellipsis">{options[current]?.label ?? placeholder}</span>
        <ChevronDown size={14} aria-hidden />
      </Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          aria-label={label ?? "Options"}
          className="pz-popup pz-menu pz-select-list"
          position="popper"
          sideOffset={2}
          onKeyDown={(event) => event.stopPropagation()}
        >
          <Radix.ScrollUpButton className="pz-select-scroll">
            <ChevronUp size={14} />
          </Radix.ScrollUpButton>
          <Radix.Viewport>
            {options.map((option, at) => (
              <Radix.Item key={at} value={String(at)} disabled={option.disabled} className="pz-menu-item">
                <span className="pz-menu-mark">{at === current && <Check size={14} aria-hidden />}</span>
                <Icon icon={option.icon} />
                <Radix.ItemText>{option.label}</Radix.ItemText>
              </Radix.Item>
            ))}
          </Radix.Viewport>
          <Radix.ScrollDownButton className="pz-select-scroll">
            <ChevronDown size={14} />
          </Radix.ScrollDownButton>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
