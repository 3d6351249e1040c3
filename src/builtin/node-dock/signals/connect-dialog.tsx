import { type ReactElement, useState } from "react";
import { camelCase } from "../../../core/names";
import type { Node } from "../../../core/node";
import type { Editor } from "../../../editor/editor";
import { editedScene } from "../../../editor/scenes/refusals";
import { messageOf } from "../../../format/problem";
import { fileNameOf } from "../../../project/paths";
import {
  Banner,
  Button,
  Checkbox,
  FormDialog,
  FormRow,
  NumberField,
  showDialog,
  TextField,
} from "../../../ui";
import { goToNewMethod } from "../code/go-to-method";
import { declarationOf, makeFunction, whyNotWritable } from "../code/make-function";
import { parameterList, parametersFor } from "../code/method-heading";
import { hasReceiver, whyMissing } from "../code/script-methods";
import { BindFields } from "./bind-fields";
import {
  defaultMethod,
  type Draft,
  keepsReceiver,
  saveConnection,
  whyNotConnected,
} from "./connection-edits";
import { pickMethod } from "./pick-method";
import { signatureOf } from "./signal-rows";
import { TargetTree } from "./target-tree";

interface Outcome {
  readonly draft: Draft;
  readonly madeFunction: boolean;
}

/** Lets the user finish a draft, and saves it. A method that was written for it is shown. Gives what was saved. */
export async function editConnection(editor: Editor, initial: Draft): Promise<Draft | undefined> {
  const { root } = editedScene(editor);
  const outcome = await showDialog<Outcome>((close) => (
    <ConnectDialog {...{ editor, root, initial, close }} />
  ));
  if (outcome?.madeFunction) await goToNewMethod(editor, outcome.draft.target, outcome.draft.method);
  return outcome?.draft;
}

function ConnectDialog({
  editor,
  root,
  initial,
  close,
}: {
  editor: Editor;
  root: Node;
  initial: Draft;
  close(outcome?: Outcome): void;
}): ReactElement {
  const [typed, setTyped] = useState(initial);
  const [wantsFunction, setWantsFunction] = useState(true);
  const [failure, setFailure] = useState<string>();
  const [isBusy, setBusy] = useState(false);
  const draft = { ...typed, method: typed.method.trim() };
  const { source, signal, target, method, old } = draft;
  const declared = declarationOf(draft);
  const exists = hasReceiver(editor, target, method);
  const unwritable = whyNotWritable(editor, target);
  const makesFunction = wantsFunction && !exists && !unwritable;
  const isHopeless = !target.script && !keepsReceiver(draft) && !!whyMissing(editor, target, method);
  const error = whyNotConnected(draft) ?? (isHopeless ? unwritable : undefined);
  const { emitted, bound } = parametersFor(declared?.args ?? [], draft.unbinds, draft.binds);

  function change(changes: Partial<Draft>): void {
    setTyped((before) => ({ ...before, ...changes }));
    setFailure(undefined);
  }

  function retarget(next: Node): void {
    const isSuggested = !old && method === defaultMethod(source, signal, target);
    change({ target: next, ...(isSuggested && { method: defaultMethod(source, signal, next) }) });
  }

  async function submit(): Promise<void> {
    if (error || isBusy) return;
    setBusy(true);
    try {
      await editor.track(async () => {
        if (makesFunction) await makeFunction(editor, draft);
        saveConnection(editor, draft);
      });
      close({ draft, madeFunction: makesFunction });
    } catch (thrown) {
      setFailure(messageOf(thrown));
      setBusy(false);
    }
  }

  function note(): string {
    if (exists) return `"${target.name}" has this method.`;
    if (unwritable) return target.script ? unwritable : `"${target.name}" has no script to write it into.`;
    const file = fileNameOf(target.script!.resourcePath);
    return wantsFunction ? `The method will be added to ${file}.` : `${file} has no such method yet.`;
  }

  return (
    <FormDialog
      title={old ? "Edit Connection" : "Connect a Signal to a Method"}
      size="large"
      className="pz-connect"
      confirmLabel={old ? "Save" : "Connect"}
      canSubmit={!error && !isBusy}
      onClose={() => isBusy || close()}
      onSubmit={submit}
    >
      <div className="pz-connect-from">
        From <code>{`${source.name}.${declared ? signatureOf(declared) : `${camelCase(signal)}(…)`}`}</code>
      </div>
      <div className="pz-connect-columns">
        <div className="pz-connect-column">
          <div className="pz-form-label">Connect to Node</div>
          <TargetTree {...{ root, source, target }} onChange={retarget} />
        </div>
        <div className="pz-connect-column pz-connect-options">
          <FormRow stacked label="Receiver Method" error={error} hint={note()}>
            <TextField autoFocus monospace value={typed.method} onChange={(method) => change({ method })} />
            <Button
              onClick={async () => {
                const picked = await pickMethod(editor, target, method);
                if (picked) change({ method: picked });
              }}
            >
              Pick…
            </Button>
          </FormRow>
          <Checkbox
            checked={makesFunction}
            disabled={exists || !!unwritable}
            onChange={(isOn) => (setWantsFunction(isOn), setFailure(undefined))}
          >
            Make function
          </Checkbox>
          <Checkbox checked={draft.isDeferred} onChange={(isDeferred) => change({ isDeferred })}>
            Deferred <span className="pz-node-aside">waits until the running code has finished</span>
          </Checkbox>
          <Checkbox checked={draft.isOneShot} onChange={(isOneShot) => change({ isOneShot })}>
            One Shot <span className="pz-node-aside">calls the method only once</span>
          </Checkbox>
          <FormRow label="Unbind Arguments" hint="Drops the signal's last arguments.">
            <NumberField
              integer
              hideSlider
              min={0}
              max={declared && Math.max(declared.args.length, initial.unbinds)}
              disabled={declared?.args.length === 0 && !initial.unbinds}
              value={draft.unbinds}
              onChange={(unbinds) => change({ unbinds })}
            />
          </FormRow>
          <BindFields binds={draft.binds} onChange={(binds) => change({ binds })} />
        </div>
      </div>
      {declared && method && (
        <div className="pz-connect-from">
          To <code>{`${target.name}.${method}(${parameterList([...emitted, ...bound])})`}</code>
        </div>
      )}
      {failure && <Banner kind="error">{failure}</Banner>}
    </FormDialog>
  );
}
