import { createContext, useContext, useId, type ReactNode } from "react";
import { classNames } from "../class-names";
import "./fields.css";

const RowContext = createContext<{ label: string; noteId?: string; invalid: boolean } | null>(null);

/** ARIA attributes that name a field by its own label, or else by the FormRow around it. */
export function useFieldAria(label: string | undefined, invalid?: boolean) {
  const row = useContext(RowContext);
  return {
    "aria-label": label || row?.label,
    "aria-describedby": row?.noteId,
    "aria-invalid": invalid || row?.invalid || undefined,
  };
}

export interface FormRowProps {
  label: string;
  hint?: ReactNode;
  /** Replaces the hint and marks the field invalid. */
  error?: string | null;
  /** Puts the label above the field rather than beside it. */
  stacked?: boolean;
  children: ReactNode;
}

/** A label, a field and a note. A field inside takes its name from the label unless it has its own. */
export function FormRow({ label, hint, error, stacked, children }: FormRowProps) {
  const id = useId();
  const note = error || hint;
  const focusField = () =>
    document.getElementById(id)?.querySelector<HTMLElement>("input, textarea, button")?.focus();
  return (
    <div className={classNames("pz-form-row", stacked && "pz-form-row-stacked")}>
      <span className="pz-form-label" onClick={focusField}>
        {label}
      </span>
      <div id={id} className="pz-form-field">
        <RowContext value={{ label, noteId: note ? `${id}-note` : undefined, invalid: !!error }}>
          {children}
        </RowContext>
      </div>
      {note && (
        <div
          id={`${id}-note`}
          role={error ? "alert" : undefined}
          className={classNames("pz-form-note", !!error && "pz-form-error")}
        >
          {note}
        </div>
      )}
    </div>
  );
}
