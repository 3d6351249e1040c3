import { useEffect, useState, type ReactNode } from "react";
import { Button, type ButtonVariant } from "../controls/button";
import { FormRow } from "../fields/form-row";
import { selectStem } from "../fields/select-stem";
import { TextField } from "../fields/text-field";
import { Dialog } from "./dialog";
import { FormDialog } from "./form-dialog";
import { showDialog } from "./dialog-stack";

export interface ConfirmOptions<Id extends string> {
  title: string;
  message: ReactNode;
  /** Left to right. Enter picks the primary one, or else the last. */
  choices: readonly { id: Id; label: string; variant?: ButtonVariant }[];
  /** The text of the button that gives `undefined`, or `null` for none. It is left out if a choice has the same text. */
  cancelLabel?: string | null;
  /** Makes Enter cancel, where a stray key must not agree. */
  prefersCancel?: boolean;
}

/** Asks a question. Gives the chosen id, or `undefined` if dismissed. */
export function confirm<Id extends string>({
  title,
  message,
  choices,
  cancelLabel = "Cancel",
  prefersCancel,
}: ConfirmOptions<Id>): Promise<Id | undefined> {
  const main = prefersCancel
    ? undefined
    : (choices.find((choice) => choice.variant === "primary") ?? choices.at(-1));
  const showCancel = cancelLabel !== null && !choices.some((choice) => choice.label === cancelLabel);
  return showDialog<Id>((close) => (
    <Dialog
      title={title}
      onClose={() => close()}
      onSubmit={() => close(main?.id)}
      footer={
        <>
          {showCancel && (
            <Button autoFocus={prefersCancel} onClick={() => close()}>
              {cancelLabel}
            </Button>
          )}
          {choices.map((choice) => (
            <Button
              key={choice.id}
              variant={choice.variant ?? (choice === main ? "primary" : "default")}
              autoFocus={choice === main}
              onClick={() => close(choice.id)}
            >
              {choice.label}
            </Button>
          ))}
        </>
      }
    >
      <div className="pz-dialog-message">{message}</div>
    </Dialog>
  ));
}

/** Tells the user something, and resolves once it is dismissed. */
export async function alert(options: { title: string; message: ReactNode }): Promise<void> {
  await confirm({ ...options, choices: [{ id: "ok", label: "OK" }], cancelLabel: null });
}

export interface PromptOptions {
  title: string;
  label: string;
  value?: string;
  hint?: string;
  /** Gives the reason why the text will not do, or nothing if it will. */
  validate?: (text: string) => string | null | undefined;
  confirmLabel?: string;
}

/** Asks for a line of text. Gives it, or `undefined` if dismissed. */
export function prompt(options: PromptOptions): Promise<string | undefined> {
  return showDialog<string>((close) => <Prompt {...options} close={close} />);
}

function Prompt({
  title,
  label,
  value = "",
  hint,
  validate,
  confirmLabel = "OK",
  close,
}: PromptOptions & { close: (text?: string) => void }) {
  const [text, setText] = useState(value);
  const [touched, setTouched] = useState(value !== "");
  const [input, setInput] = useState<HTMLInputElement | null>(null);
  const error = validate?.(text);
  const submit = () => (error ? setTouched(true) : close(text));
  useEffect(() => {
    if (input) selectStem(input);
  }, [input]);
  return (
    <FormDialog
      title={title}
      onClose={() => close()}
      onSubmit={submit}
      confirmLabel={confirmLabel}
      canSubmit={!error}
    >
      <FormRow stacked label={label} hint={hint} error={touched ? error : null}>
        <TextField
          ref={setInput}
          value={text}
          onChange={(next) => {
            setText(next);
            setTouched(true);
          }}
        />
      </FormRow>
    </FormDialog>
  );
}
