import { type ReactElement, useCallback, useMemo, useState } from "react";
import { applyPlan, type InstallPlan } from "../../editor/assets/install-plan";
import { keptCopyOf } from "../../editor/assets/swap-folders";
import type { Work } from "../../editor/assets/work";
import type { Editor } from "../../editor/editor";
import { Banner, Button, Dialog, ProgressLine, showDialog, toast } from "../../ui";
import type { Library } from "./library";
import { PlanView } from "./plan-view";
import { useWork } from "./use-work";

type Planner = (work: Work) => Promise<InstallPlan>;

/** Fetches what `planner` asks for, shows what would be written, and installs it if the user agrees. */
export function showInstall(
  library: Library,
  planner: Planner,
  onInstalled?: (plan: InstallPlan) => void,
): void {
  void showDialog<InstallPlan>((close) => (
    <InstallDialog editor={library.editor} planner={planner} close={close} />
  )).then((plan) => plan && onInstalled?.(plan));
}

interface InstallDialogProps {
  editor: Editor;
  planner: Planner;
  close(installed?: InstallPlan): void;
}

function InstallDialog({ editor, planner, close }: InstallDialogProps): ReactElement {
  const [attempt, setAttempt] = useState({ planner });
  const planning = useWork(useCallback((work: Work) => attempt.planner(work), [attempt]));
  const [agreed, setAgreed] = useState<InstallPlan>();
  const writing = useWork(
    useMemo(
      () =>
        agreed &&
        ((work: Work) => editor.track(() => install(editor, agreed, work)).then(() => close(agreed))),
      [editor, agreed, close],
    ),
  );
  const plan = planning.value;
  const error = planning.error ?? writing.error;
  const steps = plan?.steps ?? [];
  const verb = steps.length && steps[0].from !== undefined ? "Update" : "Install";
  const losesEdits = steps.some(({ keepsOld }) => keepsOld);
  const canAgree = steps.length > 0 && !agreed;
  const isWriting = !!agreed && !error;
  const retry = (): void => {
    setAgreed(undefined);
    setAttempt({ planner });
  };
  const progress = agreed ? writing : planning;
  return (
    <Dialog
      title={`${verb} Plugins`}
      size="medium"
      className="pz-asset-dialog"
      onClose={isWriting ? undefined : () => close()}
      onSubmit={canAgree && !losesEdits ? () => setAgreed(plan) : undefined}
      footer={
        <>
          <Button disabled={isWriting} onClick={() => close()}>
            {error || (plan && !steps.length) ? "Close" : "Cancel"}
          </Button>
          {error && <Button onClick={retry}>Try Again</Button>}
          {!error && (
            <Button
              key={String(canAgree)}
              variant={losesEdits ? "danger" : "primary"}
              disabled={!canAgree}
              autoFocus={canAgree && !losesEdits}
              onClick={() => setAgreed(plan)}
            >
              {losesEdits ? "Replace My Edits" : verb}
            </Button>
          )}
        </>
      }
    >
      {error ? (
        <>
          <Banner kind="error">{error}</Banner>
          <p>The project is as it was.</p>
        </>
      ) : plan && !agreed ? (
        <PlanView plan={plan} />
      ) : (
        <ProgressLine label={progress.activity} fraction={progress.fraction} />
      )}
    </Dialog>
  );
}

async function install(editor: Editor, plan: InstallPlan, work: Work): Promise<void> {
  const folders = plan.steps.map(({ folder }) => folder);
  await editor.plugins.whileReplacing(folders, () => applyPlan(editor.project.files, plan, work));
  const names = new Intl.ListFormat("en").format(
    plan.steps.map(({ plugin }) => `${plugin.name} ${plugin.version}`.trim()),
  );
  const kept = plan.steps
    .filter(({ keepsOld }) => keepsOld)
    .map(({ folder }) => ` Your edits are kept in ${keptCopyOf(folder)}.`);
  toast(`Installed ${names}.${kept.join("")}`, "success");
}
