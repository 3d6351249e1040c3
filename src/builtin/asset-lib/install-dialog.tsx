import { type ReactElement, type ReactNode, useCallback, useMemo, useState } from "react";
import { applyPlan, type InstallPlan } from "../../editor/assets/install-plan";
import { isNewer } from "../../editor/assets/sources";
import type { Work } from "../../editor/assets/work";
import type { Editor } from "../../editor/editor";
import { Banner, Button, Dialog, ProgressLine, showDialog, toast } from "../../ui";
import { PlanView } from "./plan-view";
import { useWork } from "./use-work";

type Planner = (work: Work) => Promise<InstallPlan>;

/** Fetches what `planner` asks for, shows what would be written, and installs it if the user agrees. */
export function showInstall(editor: Editor, planner: Planner): Promise<InstallPlan | undefined> {
  return showDialog<InstallPlan>((close) => (
    <InstallDialog editor={editor} planner={planner} close={close} />
  ));
}

interface InstallDialogProps {
  editor: Editor;
  /** It plans anew whenever this is another function. */
  planner: Planner;
  /** Controls that choose what is planned. */
  choices?: ReactNode;
  close(installed?: InstallPlan): void;
}

/** The dialog of `showInstall`. */
export function InstallDialog({ editor, planner, choices, close }: InstallDialogProps): ReactElement {
  const [attempt, setAttempt] = useState({ planner });
  const [agreed, setAgreed] = useState<InstallPlan>();
  const retry = (): void => {
    setAgreed(undefined);
    setAttempt({ planner });
  };
  if (attempt.planner !== planner) retry();
  const planning = useWork(useCallback((work: Work) => attempt.planner(work), [attempt]));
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
  const verb = plan && isUpdate(plan) ? "Update" : "Install";
  const losesEdits = steps.some(({ keptAt }) => keptAt);
  const canAgree = steps.length > 0 && !agreed;
  const isWriting = !!agreed && !error;
  const progress = agreed ? writing : planning;
  return (
    <Dialog
      title={`${verb} ${steps.length === 1 ? steps[0].plugin.name : "Plugins"}`}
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
              autoFocus={canAgree && !losesEdits && !choices}
              onClick={() => setAgreed(plan)}
            >
              {losesEdits ? "Replace My Edits" : verb}
            </Button>
          )}
        </>
      }
    >
      {!isWriting && choices}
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

function isUpdate({ steps: [first] }: InstallPlan): boolean {
  return first?.from !== undefined && isNewer(first.plugin.version, first.from);
}

async function install(editor: Editor, plan: InstallPlan, work: Work): Promise<void> {
  const folders = plan.steps.map(({ folder }) => folder);
  await editor.plugins.whileReplacing(folders, () => applyPlan(editor.project.files, plan, work));
  const names = new Intl.ListFormat("en").format(
    plan.steps.map(({ plugin }) => `${plugin.name} ${plugin.version}`.trim()),
  );
  const kept = plan.steps
    .filter(({ keptAt }) => keptAt)
    .map(({ keptAt }) => ` Your edits are kept in ${keptAt}.`);
  toast(`${isUpdate(plan) ? "Updated to" : "Installed"} ${names}.${kept.join("")}`, "success");
}
