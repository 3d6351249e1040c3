import { memo } from "react";
import { ErrorBoundary } from "../controls/error-boundary";
import { useDialogStack, type StackedDialog } from "./dialog-stack";
import { toast, Toasts } from "./toasts";

const Hosted = memo(function Hosted({ dialog }: { dialog: StackedDialog }) {
  return dialog.render();
});

/** Shows the dialogs and toasts that are opened by function calls. Render it once. */
export function DialogHost() {
  const dialogs = useDialogStack((state) => state.dialogs);
  return (
    <>
      {dialogs.map((dialog) => (
        <ErrorBoundary
          key={dialog.id}
          onError={(error) => {
            dialog.dismiss();
            toast(
              `A dialog failed and was closed: ${error instanceof Error ? error.message : String(error)}`,
              "error",
            );
          }}
        >
          <Hosted dialog={dialog} />
        </ErrorBoundary>
      ))}
      <Toasts />
    </>
  );
}
