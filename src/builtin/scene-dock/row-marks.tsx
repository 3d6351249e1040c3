import {
  CircleDashed,
  Clapperboard,
  Eye,
  EyeOff,
  Group,
  Link2,
  Lock,
  MessageSquareText,
  Percent,
} from "lucide-react";
import { Radio, ScrollText, Tags, TriangleAlert } from "lucide-react";
import type { ReactElement } from "react";
import { isPlaceholder } from "../../core/class-db";
import type { Node } from "../../core/node";
import { savedGroupsOf } from "../../core/node-state";
import { SCRIPT_CLASS, STATE } from "../../core/object-state";
import { currentEditor } from "../../editor/current-editor";
import { isGrouped, isLocked, setMark } from "../../editor/space/node-locks";
import { isScriptPath } from "../../project/paths";
import { isForeign } from "../../project/scene-membership";
import { attempt } from "../../shell/shared/attempt";
import { classNames, Icon, IconButton, type IconSource, Tooltip } from "../../ui";
import { scenePathOf } from "./edits/instances";
import { hasVisibility, setVisible } from "./edits/node-settings";
import { savedConnectionsOf } from "../../project/saved-connections";
import { homeOf } from "../../editor/scenes/refusals";
import { useWarnings } from "./use-warnings";
import { executeCommand } from "../../editor/commands";

interface MarkProps {
  icon: IconSource;
  label: string;
  tone?: "warning" | "quiet" | "foreign";
  onClick?: () => unknown;
}

function Mark({ icon, label, tone, onClick }: MarkProps): ReactElement {
  const className = classNames("pz-scene-mark", tone && `pz-scene-mark-${tone}`);
  if (onClick) {
    // Focus stays on the tree. The keyboard reaches the same actions through the context menu.
    return (
      <IconButton
        small
        {...{ icon, label, className }}
        tabIndex={-1}
        onMouseDown={(event) => event.preventDefault()}
        onClick={() => attempt(onClick)}
      />
    );
  }
  return (
    <Tooltip content={<span className="pz-scene-tip">{label}</span>}>
      <span role="img" aria-label={label} className={className}>
        <Icon icon={icon} />
      </span>
    </Tooltip>
  );
}

function ScriptMark({ node }: { node: Node }): ReactElement | null {
  const { script } = node;
  if (!script) return null;
  const path = script.resourcePath;
  const label = `Script: ${script.isBuiltIn() ? "built in" : path}`;
  const { project, documents } = currentEditor();
  const open = project.files.has(path) ? () => documents.show(path) : undefined;
  if (node[SCRIPT_CLASS]) return <Mark icon={ScrollText} label={label} onClick={open} />;
  // Real projects are full of GDScript, which is no fault of the scene's.
  const isKept = script.isBuiltIn() || (!isScriptPath(path) && !!open);
  const reason = script[STATE].missing ?? "It is kept, and does not run here.";
  return (
    <Mark
      icon={ScrollText}
      label={`${label}\n${reason}`}
      tone={isKept ? "quiet" : "warning"}
      onClick={open}
    />
  );
}

function VisibilityToggle({ node }: { node: Node }): ReactElement {
  if (!hasVisibility(node)) return <span className="pz-scene-mark" />;
  const editor = currentEditor();
  const visible = !!node.get("visible");
  const isShown = node.hasMethod("isVisibleInTree") ? node.call("isVisibleInTree") : visible;
  const { selection } = editor;
  return (
    <Mark
      icon={visible ? Eye : EyeOff}
      label={visible ? "Hide" : "Show"}
      tone={isShown ? undefined : "quiet"}
      onClick={() =>
        setVisible(editor, selection.isSelected(node) ? selection.getSelectedNodes() : [node], !visible)
      }
    />
  );
}

/** The small signs at the end of a node's row. */
export function RowMarks({ node, root }: { node: Node; root: Node }): ReactElement {
  const { missing } = node[STATE];
  const warnings = useWarnings(node);
  const groups = savedGroupsOf(node);
  const scenePath = scenePathOf(node, root);
  const connections = savedConnectionsOf(node)
    .filter(({ instance }) => !instance)
    .map(({ signal, receiver }) => `${signal} → ${receiver.target.name}.${receiver.method}`);
  const unmark = (mark: "lock" | "group", label: string): void =>
    currentEditor().undo.record(label, () => setMark([node], mark, false));
  const show = (command: string): Promise<void> => {
    currentEditor().selection.setSelectedNodes([node]);
    return executeCommand(currentEditor(), command);
  };
  return (
    <>
      {missing && <Mark icon={TriangleAlert} label={missing} tone="warning" />}
      {warnings.length > 0 && <Mark icon={TriangleAlert} label={warnings.join("\n")} tone="warning" />}
      {!missing && isPlaceholder(node) && (
        <Mark
          icon={CircleDashed}
          label={`Pozzo has no ${node.getClass()} yet. It is kept as it is.`}
          tone="quiet"
        />
      )}
      {isForeign(node, root) && (
        <Mark
          icon={Link2}
          label={`From ${homeOf(node)}. Its values can be changed here, but not its name, place or type.`}
          tone="foreign"
        />
      )}
      {node.editorDescription && <Mark icon={MessageSquareText} label={node.editorDescription} />}
      {node.uniqueNameInOwner && <Mark icon={Percent} label={`Unique name: %${node.name}`} />}
      {connections.length > 0 && (
        <Mark
          icon={Radio}
          label={["Connections:", ...connections].join("\n")}
          onClick={() => show("nodeDock.signals")}
        />
      )}
      {groups.length > 0 && (
        <Mark icon={Tags} label={`Groups: ${groups.join(", ")}`} onClick={() => show("nodeDock.groups")} />
      )}
      {scenePath && (
        <Mark
          icon={Clapperboard}
          label={`Open ${scenePath}`}
          onClick={() => currentEditor().scenes.open(scenePath)}
        />
      )}
      <ScriptMark node={node} />
      {isLocked(node) && (
        <Mark icon={Lock} label="Locked. Click to unlock." onClick={() => unmark("lock", "Unlock")} />
      )}
      {isGrouped(node) && (
        <Mark
          icon={Group}
          label="Takes its children's clicks. Click to ungroup."
          onClick={() => unmark("group", "Ungroup")}
        />
      )}
      <VisibilityToggle node={node} />
    </>
  );
}
