import { Search, X } from "lucide-react";
import {
  useEffect,
  useEffectEvent,
  useRef,
  useState,
  type ChangeEvent,
  type ComponentProps,
  type FocusEvent,
  type KeyboardEvent,
} from "react";
import { classNames } from "../class-names";
import { IconButton } from "../controls/button";
import { useFieldAria } from "./form-row";
import "./fields.css";

const PAUSE_MS = 1500;

interface TextProps {
  /** The accessible name. Optional inside a FormRow. */
  label?: string;
  value: string;
  /** Called on every keystroke. */
  onChange?: (text: string) => void;
  /** Called with edited text on Enter (Ctrl+Enter in a TextArea) or blur. Escape reverts instead. */
  onCommit?: (text: string) => void;
  /** Also commits when typing pauses, so that a long text is not at risk for as long as it has the focus. */
  commitsAtPause?: boolean;
  invalid?: boolean;
  monospace?: boolean;
}

type Native<Tag extends "input" | "textarea"> = Omit<ComponentProps<Tag>, keyof TextProps | "defaultValue">;
export type TextFieldProps = TextProps & Native<"input">;
export type TextAreaProps = TextProps & Native<"textarea">;

interface Handlers<E> {
  className?: string;
  onBlur?: (event: FocusEvent<E>) => void;
  onKeyDown?: (event: KeyboardEvent<E>) => void;
}

function useText<E extends HTMLInputElement | HTMLTextAreaElement>(
  props: TextProps & Handlers<E>,
  multiline: boolean,
) {
  const {
    label,
    value,
    onChange,
    onCommit,
    commitsAtPause,
    invalid,
    monospace,
    className,
    onBlur,
    onKeyDown,
    ...rest
  } = props;
  const [draft, setDraft] = useState<string | null>(null);

  // The draft stays, and with it the caret.
  const commitDraft = useEffectEvent(() => draft !== null && draft !== value && onCommit?.(draft));
  useEffect(() => {
    if (!commitsAtPause || draft === null) return;
    const timer = setTimeout(() => commitDraft(), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [commitsAtPause, draft]);

  function commit() {
    setDraft(null);
    if (draft !== null && draft !== value) onCommit?.(draft);
  }

  return {
    ...useFieldAria(label, invalid),
    autoComplete: "off",
    spellCheck: false,
    ...rest,
    className: classNames("pz-text", multiline && "pz-text-area", monospace && "pz-text-mono", className),
    value: draft ?? value,
    "data-pending": draft === null ? undefined : "",
    onChange(event: ChangeEvent<E>) {
      if (onCommit) setDraft(event.target.value);
      onChange?.(event.target.value);
    },
    onBlur(event: FocusEvent<E>) {
      commit();
      onBlur?.(event);
    },
    onKeyDown(event: KeyboardEvent<E>) {
      if (event.nativeEvent.isComposing) return;
      const commits = event.key === "Enter" && (!multiline || event.ctrlKey || event.metaKey);
      if (draft === null || !(commits || event.key === "Escape")) return onKeyDown?.(event);
      event.preventDefault();
      event.stopPropagation();
      if (commits) commit();
      else setDraft(null);
    },
  };
}

/** One line of text. With `onCommit`, a change to `value` never disturbs what is being typed. */
export function TextField(props: TextFieldProps) {
  return <input {...useText<HTMLInputElement>(props, false)} />;
}

/** Several lines of text, committed like a TextField but by Ctrl+Enter. */
export function TextArea(props: TextAreaProps) {
  return <textarea rows={4} {...useText<HTMLTextAreaElement>(props, true)} />;
}

export interface SearchFieldProps extends Native<"input"> {
  /** The accessible name, and the placeholder unless one is given. */
  label: string;
  value: string;
  onChange: (text: string) => void;
}

/** A filter box with a clear button. Escape clears it too, except in a dialog, which it closes. */
export function SearchField({ label, value, onChange, className, onKeyDown, ...rest }: SearchFieldProps) {
  const box = useRef<HTMLDivElement>(null);
  return (
    <div ref={box} className={classNames("pz-field pz-search", className)}>
      <Search size={14} aria-hidden />
      <input
        role="searchbox"
        aria-label={label}
        placeholder={label}
        autoComplete="off"
        spellCheck={false}
        {...rest}
        value={value}
        onChange={(event) => onChange(event.target.value)}
        onKeyDown={(event) => {
          if (event.key !== "Escape" || !value) return onKeyDown?.(event);
          event.stopPropagation();
          onChange("");
        }}
      />
      {value && (
        <IconButton
          small
          icon={X}
          label="Clear"
          tabIndex={-1}
          disabled={rest.disabled}
          onClick={() => {
            onChange("");
            box.current?.querySelector("input")?.focus();
          }}
        />
      )}
    </div>
  );
}
