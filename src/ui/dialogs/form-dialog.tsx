import type { ComponentProps } from "react";
import { Button } from "../controls/button";
import { Dialog } from "./dialog";

export interface FormDialogProps extends Omit<ComponentProps<typeof Dialog>, "footer"> {
  onClose: () => void;
  onSubmit: () => void;
  confirmLabel: string;
  /** False disables the confirming button. Enter still calls `onSubmit`, which may show what is wrong. */
  canSubmit: boolean;
}

/** A dialog that ends in Cancel and one confirming button. */
export function FormDialog({ confirmLabel, canSubmit, ...dialog }: FormDialogProps) {
  const footer = (
    <>
      <Button onClick={() => dialog.onClose()}>Cancel</Button>
      <Button variant="primary" disabled={!canSubmit} onClick={dialog.onSubmit}>
        {confirmLabel}
      </Button>
    </>
  );
  return <Dialog {...dialog} footer={footer} />;
}
