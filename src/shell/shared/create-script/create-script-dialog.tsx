import { FileCode, FolderOpen, ListTree } from "lucide-react";
import { type ReactElement, useEffect, useMemo, useReducer, useState } from "react";
import { currentEditor } from "../../../editor/current-editor";
import { findTemplates, templatesFor } from "../../../editor/templates/find-templates";
import { messageOf } from "../../../format/problem";
import { isScriptPath, joinPath, ROOT, stemOf } from "../../../project/paths";
import { Banner, FormDialog, FormRow, IconButton, showDialog, TextField } from "../../../ui";
import { attempt } from "../attempt";
import { freeName, whyClosed } from "../file-names";
import { useListeners } from "../use-changes";
import { pickBaseClass, pickBaseScript, pickScriptPath } from "./script-pickers";
import {
  checkBase,
  checkPath,
  codeFor,
  rememberTemplate,
  type ScriptUse,
  usualTemplate,
  writeScript,
} from "./script-plan";
import { TemplateHints, TemplateRow } from "./template-row";
import "./create-script.css";

/** What the Create Script dialog starts with. */
export interface ScriptRequest extends ScriptUse {
  /** "Create Script" unless given. */
  readonly title?: string;
  /** The folder that is offered, if a script can be put there. */
  readonly folder: string;
  /** The file's name that is offered, with no extension. */
  readonly stem?: string;
  /** A class's name or a script's path. "Node" unless given. */
  readonly base?: string;
  readonly isBaseFixed?: boolean;
}

/** A script that the dialog has written, or an old one that the user chose. */
export interface ChosenScript {
  readonly path: string;
  readonly isNew: boolean;
}

/** Asks for a base class, a path and a template, and writes the script. Undefined if it was called off. */
export function askForScript(request: ScriptRequest): Promise<ChosenScript | undefined> {
  return showDialog<ChosenScript>((close) => <CreateScriptDialog request={request} close={close} />);
}

function suggestedPath({ folder, stem = "new_script", canLoad }: ScriptRequest): string {
  const { files } = currentEditor().project;
  const home = whyClosed(files, joinPath(folder, ".")) ? ROOT : folder;
  const path = joinPath(home, `${stem}.ts`);
  return canLoad ? path : joinPath(home, freeName(files, path));
}

function CreateScriptDialog({
  request,
  close,
}: {
  request: ScriptRequest;
  close(script?: ChosenScript): void;
}): ReactElement {
  const editor = currentEditor();
  const [typedBase, setTypedBase] = useState(request.base ?? "Node");
  const [typedPath, setTypedPath] = useState(() => suggestedPath(request));
  const [chosen, setChosen] = useState<string>();
  const [failure, setFailure] = useState<string>();
  const [isWriting, setIsWriting] = useState(false);
  const found = useTemplates();
  useCompiled(typedBase.trim());

  const { base, error: baseError } = checkBase(editor, typedBase.trim(), request);
  const { path, exists, error: pathError } = checkPath(editor, typedPath, request);
  const offered = base ? templatesFor(found, base) : [];
  const template =
    base && !exists
      ? (offered.find((it) => it.path === chosen) ?? usualTemplate(editor, base, offered))
      : undefined;
  const code = exists ? editor.project.files.text(path) : template && codeFor(editor, template, base!, path);
  const canSubmit = !isWriting && !pathError && (exists || !!template);

  async function submit(): Promise<void> {
    if (!canSubmit) return;
    if (exists) return close({ path, isNew: false });
    setIsWriting(true);
    try {
      await writeScript(editor, path, code!);
      if (template!.path === chosen) rememberTemplate(editor, base!, template!);
      close({ path, isNew: true });
    } catch (error) {
      setFailure(messageOf(error));
      setIsWriting(false);
    }
  }
  const changePath = (text: string): void => {
    setTypedPath(text);
    setFailure(undefined);
  };
  const take = (picking: Promise<string | undefined>, set: (text: string) => void): void =>
    void picking.then((picked) => picked && set(picked));
  const isBaseLocked = request.isBaseFixed || exists;

  return (
    <FormDialog
      title={request.title ?? "Create Script"}
      size="tall"
      className="pz-create-script"
      onClose={() => isWriting || close()}
      onSubmit={submit}
      confirmLabel={exists && !isWriting ? "Load" : "Create"}
      canSubmit={canSubmit}
    >
      <FormRow
        label="Base Class"
        error={exists ? undefined : baseError}
        hint={ancestryText(base?.ancestry, typedBase.trim())}
      >
        <TextField value={typedBase} onChange={setTypedBase} disabled={isBaseLocked} />
        <IconButton
          icon={ListTree}
          label="Choose a Class"
          disabled={isBaseLocked}
          onClick={() => take(pickBaseClass(editor, request, typedBase), setTypedBase)}
        />
        <IconButton
          icon={FileCode}
          label="Choose a Script to Extend"
          disabled={isBaseLocked}
          onClick={() => take(pickBaseScript(editor, typedBase), setTypedBase)}
        />
      </FormRow>
      <FormRow
        label="Path"
        error={isWriting ? undefined : pathError}
        hint={exists && !isWriting ? "This script exists. Load attaches it as it is." : `Creates ${path}.`}
      >
        <TextField
          value={typedPath}
          onChange={changePath}
          autoFocus
          onFocus={({ currentTarget }) => selectFileStem(currentTarget)}
        />
        <IconButton
          icon={FolderOpen}
          label="Browse"
          onClick={() => take(pickScriptPath(editor, request, path), changePath)}
        />
      </FormRow>
      <TemplateRow {...{ editor, offered, template }} onChange={setChosen} />
      <pre className="pz-script-preview" role="region" aria-label="Preview" tabIndex={0}>
        {code ?? <span>Choose a base class to see the script.</span>}
      </pre>
      <TemplateHints hints={found.hints} />
      {failure && <Banner kind="error">{failure}</Banner>}
    </FormDialog>
  );
}

function ancestryText(ancestry: readonly string[] | undefined, own: string): string {
  const above = ancestry?.filter((name) => name !== own).join(" ‹ ");
  return above ? `Extends ${above}` : "\u00a0";
}

function selectFileStem(input: HTMLInputElement): void {
  const start = input.value.lastIndexOf("/") + 1;
  input.setSelectionRange(start, start + stemOf(input.value).length);
}

/** The templates, read when the dialog opens, and again when files change or the user returns from another window. */
function useTemplates(): ReturnType<typeof findTemplates> {
  const editor = currentEditor();
  const [returns, noteReturn] = useReducer((count: number) => count + 1, 0);
  const version = useListeners(editor.project.files.changed) + returns;
  useEffect(() => {
    addEventListener("focus", noteReturn);
    return () => removeEventListener("focus", noteReturn);
  }, []);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- The version stands for what is on disk.
  return useMemo(() => findTemplates(editor), [editor, version]);
}

/** Compiles a base script that nothing has needed yet, such as an editor-wide plugin's, and then renders again. */
function useCompiled(path: string): void {
  const [, render] = useReducer((count: number) => count + 1, 0);
  useEffect(() => {
    const editor = currentEditor();
    if (isScriptPath(path) && editor.project.files.has(path))
      void attempt(() => editor.track(() => editor.scripts.prepare([path]))).then(render);
  }, [path]);
}
