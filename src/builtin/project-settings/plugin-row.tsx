import { ChevronDown, ChevronRight, FileCode, Pencil } from "lucide-react";
import { type ReactElement, useEffect, useRef, useState } from "react";
import { currentEditor } from "../../editor/current-editor";
import type { PluginStatus } from "../../editor/plugins/plugin-host";
import { attempt } from "../../shell/shared/attempt";
import { TextWithPlaces } from "../../shell/shared/source-place";
import { Checkbox, IconButton, showDialog } from "../../ui";
import { EditPluginDialog } from "./plugin-form";
import { switchPlugin } from "../../shell/shared/switch-plugin";

function Facts({ status }: { status: PluginStatus }): ReactElement {
  const { manifest, isRunning, added, startMs } = status;
  const { plugins } = currentEditor();
  const stateOf = (id: string): string => {
    if (id === "pozzo") return "the editor";
    const other = plugins.find(id);
    return other
      ? [other.version, plugins.isRunning(id) ? "running" : "off"].filter(Boolean).join(", ")
      : "missing";
  };
  const needs = manifest.dependencies.map(({ id, range }) => `${id} ${range} (${stateOf(id)})`);
  const list = (items: readonly string[], none: string): ReactElement[] =>
    (items.length ? items : [none]).map((item, at) => <dd key={at}>{item}</dd>);
  return (
    <dl className="pz-plugin-facts">
      <dt>Has added</dt>
      {list(added, isRunning ? "Nothing" : "Nothing, since it is not running")}
      {isRunning && startMs !== undefined && (
        <>
          <dt>Started in</dt>
          <dd>{startMs < 1 ? "Under 1" : Math.round(startMs)} ms</dd>
        </>
      )}
      <dt>Needs</dt>
      {list(needs, "No other plugin")}
    </dl>
  );
}

/** One plugin: its switch, its details, and why it does not run. `isNew` scrolls to it and unfolds it. */
export function PluginRow({ status, isNew }: { status: PluginStatus; isNew: boolean }): ReactElement {
  const { manifest, isListed, isRunning, problem } = status;
  const { files } = currentEditor().project;
  // The box shows what was asked for while the plugin is being compiled and started.
  const [asked, setAsked] = useState<boolean>();
  const [unfolded, setUnfolded] = useState<boolean>();
  const isOpen = unfolded ?? isNew;
  const row = useRef<HTMLTableRowElement>(null);
  const seen = useRef({ problem, isOpen: false });
  useEffect(() => {
    if ((problem && problem !== seen.current.problem) || (isOpen && !seen.current.isOpen))
      row.current!.scrollIntoView({ block: "nearest" });
    seen.current = { problem, isOpen };
  }, [problem, isOpen]);

  const toggle = async (enabled: boolean): Promise<void> => {
    setAsked(enabled);
    await attempt(() => switchPlugin(manifest, enabled));
    setAsked(undefined);
  };
  // A plugin.cfg that is at fault may not even parse, so it is mended as text.
  const edit = (): Promise<void> =>
    manifest.fault
      ? currentEditor().documents.show(manifest.path)
      : showDialog((close) => <EditPluginDialog manifest={manifest} close={() => close()} />);
  const [kind, word] = isRunning
    ? ["on", "Running"]
    : asked
      ? ["off", "Starting…"]
      : problem
        ? ["failed", "Not running"]
        : ["off", "Off"];
  return (
    <tr ref={row}>
      <td>
        <Checkbox
          label={manifest.name}
          checked={asked ?? (isRunning || isListed)}
          onChange={(enabled) => void toggle(enabled)}
        />
      </td>
      <th scope="row">
        <div className="pz-plugin-name">
          {manifest.name}
          <IconButton
            small
            icon={isOpen ? ChevronDown : ChevronRight}
            label={`Details of ${manifest.name}`}
            aria-expanded={isOpen}
            onClick={() => setUnfolded(!isOpen)}
          />
        </div>
        <div className="pz-plugin-note">{manifest.description}</div>
        <div className="pz-plugin-folder">
          {manifest.isEditorWide ? "Comes with the editor" : manifest.folder}
          {manifest.hides && `, in place of the one in ${manifest.hides}`}
        </div>
        {problem && (
          <div className="pz-plugin-problem">
            <TextWithPlaces text={problem} />
          </div>
        )}
        {isOpen && <Facts status={status} />}
      </th>
      <td>{manifest.version}</td>
      <td>{manifest.author}</td>
      <td>
        <span className={`pz-plugin-status pz-plugin-${kind}`}>{word}</span>
      </td>
      <td className="pz-plugin-buttons">
        <IconButton
          icon={Pencil}
          label={`Edit ${manifest.name}`}
          disabled={!files.has(manifest.path)}
          onClick={() => void attempt(edit)}
        />
        <IconButton
          icon={FileCode}
          label={`Open the Script of ${manifest.name}`}
          disabled={!files.has(manifest.script)}
          onClick={() => void attempt(() => currentEditor().documents.show(manifest.script))}
        />
      </td>
    </tr>
  );
}
