import { Crosshair, FolderOpen, X } from "lucide-react";
import { type ReactElement, useCallback } from "react";
import type { Change } from "../../../core/changes";
import { hasType, Node } from "../../../core/node";
import { pathBetween, resolvePath } from "../../../core/node-paths";
import { PROPERTY_HINT_DIR } from "../../../core/property-hints";
import { currentEditor } from "../../../editor/current-editor";
import { ObjectIcon } from "../../../shell/shared/object-icon";
import { pickFile, pickFolder, pickNode } from "../../../shell/shared/pickers";
import { useChanges } from "../../../shell/shared/use-changes";
import { Button, IconButton } from "../../../ui";
import { isMixed } from "../model/field";
import { fileFilter } from "../model/hints";
import { Beside, type DropHandler, type EditorProps, useNesting } from "./editor-parts";
import { TextInput } from "./plain-editors";

function nodeDrop(accepts: (node: Node) => boolean, assign: (node: Node) => void): DropHandler {
  return (data) =>
    data.type === "nodes" && data.nodes.length === 1 && accepts(data.nodes[0])
      ? () => assign(data.nodes[0])
      : undefined;
}

/** A property that holds a node itself. */
export function NodeEditor({ field }: EditorProps<Node | null>): ReactElement {
  const mixed = isMixed(field);
  const node = mixed ? null : field.values[0];
  useChanges(useCallback((change: Change) => change.object === node, [node]));
  const className = field.shape.hintString || field.shape.className || "Node";
  const accepts = (it: Node): boolean => className.split(",").some((name) => hasType(it, name));
  const assign = (it: Node | null | undefined): void => void (it !== undefined && field.edit(() => it));
  // A file can only spell a node as the path from another node.
  const locked = field.readOnly || !(field.holders[0] instanceof Node);
  const text = mixed ? "—" : node ? node.name + (node.isInsideTree() ? "" : " (removed)") : "Assign…";
  return (
    <Beside onDrop={locked ? undefined : nodeDrop(accepts, assign)}>
      <Button
        className="pz-inspector-picker"
        aria-label={field.name}
        aria-description={text}
        data-empty={!node || undefined}
        icon={node ? <ObjectIcon object={node} /> : undefined}
        disabled={locked}
        onClick={() => pickNode(`Select a ${className}`, accepts, node).then(assign)}
      >
        <span className="pz-ellipsis">{text}</span>
      </Button>
      {(mixed || node) && (
        <IconButton
          small
          icon={X}
          label={`Clear ${field.name}`}
          disabled={field.readOnly}
          onClick={() => assign(null)}
        />
      )}
    </Beside>
  );
}

/** A path to type, pick or drop. It leads from the holder, or for a resource from the node that is shown. */
export function NodePathEditor({ field }: EditorProps<string>): ReactElement {
  const { around } = useNesting();
  const startOf = (at: number): Node | null | undefined =>
    [field.holders[at], ...around, currentEditor().scenes.current?.root].find((it) => it instanceof Node);
  const assign = (node: Node | undefined): void =>
    node && field.edit((old, at) => pathBetween(startOf(at)!, node) ?? old);
  const start = startOf(0);
  const locked = field.readOnly || !start;
  const pick = () =>
    pickNode("Select a Node", undefined, field.values[0] ? resolvePath(start!, field.values[0]) : null);
  return (
    <Beside onDrop={locked ? undefined : nodeDrop(() => true, assign)}>
      <TextInput field={field} placeholder="No node" />
      <IconButton
        small
        icon={Crosshair}
        label={`Pick ${field.name}`}
        disabled={locked}
        onClick={() => pick().then(assign)}
      />
      {field.values.some(Boolean) && (
        <IconButton
          small
          icon={X}
          label={`Clear ${field.name}`}
          disabled={field.readOnly}
          onClick={() => field.edit(() => "")}
        />
      )}
    </Beside>
  );
}

/** The path of one of the project's files or folders. */
export function PathEditor({ field }: EditorProps<string>): ReactElement {
  const { files } = currentEditor().project;
  const kind = field.shape.hint === PROPERTY_HINT_DIR ? "folder" : "file";
  const accepts = fileFilter(kind === "file" ? field.shape.hintString : "");
  const assign = (path: string | undefined): void => void (path && field.edit(() => path));
  const pick = (): Promise<string | undefined> => {
    const current = field.values[0] ? files.resolve(field.values[0]) : undefined;
    return kind === "file"
      ? pickFile("Select a File", accepts, current)
      : pickFolder("Select a Folder", current);
  };
  const drop: DropHandler = (data) => {
    const path = data.type === "files" && data.files.length === 1 && data.files[0];
    return path && files.entry(path)?.kind === kind && accepts(path) ? () => assign(path) : undefined;
  };
  return (
    <Beside onDrop={field.readOnly ? undefined : drop}>
      <TextInput field={field} placeholder={`No ${kind}`} />
      <IconButton
        small
        icon={FolderOpen}
        label={`Pick ${field.name}`}
        disabled={field.readOnly}
        onClick={() => pick().then(assign)}
      />
    </Beside>
  );
}
