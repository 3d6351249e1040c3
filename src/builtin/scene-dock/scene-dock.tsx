import { FileMinus, FilePlus, Link, Plus, SearchX } from "lucide-react";
import { type KeyboardEvent, type ReactElement, useLayoutEffect, useRef } from "react";
import type { Node } from "../../core/node";
import { attempt } from "../../shell/shared/attempt";
import { dragDataOf, startDrag } from "../../backends/dom/drag-data";
import { documentationItem } from "../../shell/shared/documentation";
import { ObjectIcon } from "../../shell/shared/object-icon";
import { useListeners } from "../../shell/shared/use-changes";
import { commandIdsFor, shortcutFor, useShortcuts } from "../../shell/shortcuts";
import {
  EmptyState,
  IconButton,
  type MenuItem,
  rowsIn,
  SearchField,
  Toolbar,
  type TreeHandle,
  TreeView,
} from "../../ui";
import { type Action, perform, statusOf } from "./action";
import type { DockState } from "./dock-state";
import { dropAction } from "./drops";
import { renameNode } from "./edits/arrange-nodes";
import { keyOf, nodeOf } from "./outline";
import { RootChoices } from "./root-choices";
import { RowMarks } from "./row-marks";
import "./scene-dock.css";
import { EditorContextMenuPlugin, EditorInterface } from "../../editor/api";
import { pluginMenuItems } from "../../shell/shared/plugin-menus";

function pluginItems(isOnNode: boolean): ReturnType<typeof pluginMenuItems> {
  const nodes = isOnNode ? EditorInterface.getSelection().getSelectedNodes() : [];
  const paths = nodes.map((node) => EditorInterface.getEditedSceneRoot()!.getPathTo(node));
  return pluginMenuItems(EditorContextMenuPlugin.CONTEXT_SLOT_SCENE_TREE, paths, nodes);
}

function menuOf(state: DockState, groups: readonly Action[][]): MenuItem[] {
  return groups.flatMap((actions): MenuItem[] => [
    "separator",
    ...actions.flatMap((action) => {
      const { applies, reason, checked } = statusOf(state, action);
      const { id, label, icon } = action;
      const shortcut = shortcutFor(state.editor, `node.${id}`);
      const disabled = !!reason || (id === "paste" && state.clipboard.isEmpty);
      const onSelect = () => void perform(state, action);
      return applies ? { label, icon, shortcut, checked, disabled, danger: id === "delete", onSelect } : [];
    }),
  ]);
}

/** The edited scene's nodes, as a tree. */
export function SceneDock({
  state,
  actions,
}: {
  state: DockState;
  actions: readonly Action[][];
}): ReactElement {
  useListeners(state.changed);
  const { editor, rows, revealed, renaming } = state;
  const root = editor.scenes.current?.root;
  const shortcutOf = useShortcuts(editor);
  const tree = useRef<TreeHandle>(null);
  const selected = editor.selection.getSelectedNodes();
  const hasScript = selected.some((node) => node.script);
  const run = (id: string) =>
    void perform(
      state,
      actions.flat().find((action) => action.id === id)!,
    );
  useLayoutEffect(() => revealed && tree.current?.reveal(keyOf(revealed.node)), [revealed]);

  function select(keys: string[]): void {
    editor.selection.setSelectedNodes(keys.flatMap((key) => nodeOf(key) ?? []));
    // Picking the selected node again brings it back to an inspector that has moved on to a resource.
    editor.inspection.show(editor.selection.getSelectedNodes());
  }

  // In the capture phase, since the tree would take Ctrl+A to select all.
  function onKeyDownCapture(event: KeyboardEvent): void {
    const target = event.target as Element;
    if (target.matches("input") || !event.currentTarget.contains(target)) return;
    const pressed = commandIdsFor(editor, event.nativeEvent);
    const action = actions.flat().find(({ id }) => pressed.includes(`node.${id}`));
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    // Deleting selects a neighbour, so a held key would go on through the scene.
    if (!event.repeat || action.id !== "delete") void perform(state, action);
  }

  function onFilterKey(event: KeyboardEvent): void {
    if (event.key !== "Enter") return tree.current?.navigate(event);
    const matches = rowsIn(rows).filter(({ dimmed }) => !dimmed);
    if (matches.length && !matches.some(({ item }) => editor.selection.isSelected(item)))
      select([matches[0].key]);
    tree.current?.focus();
  }

  return (
    <div className="pz-scene-dock" onKeyDownCapture={onKeyDownCapture}>
      <Toolbar label="Scene tools">
        <IconButton
          icon={Plus}
          label="Add Child Node"
          shortcut={shortcutOf("node.add")}
          onClick={() => run("add")}
        />
        <IconButton
          icon={Link}
          label="Instantiate Child Scene"
          shortcut={shortcutOf("node.instantiate")}
          onClick={() => run("instantiate")}
        />
        <SearchField
          label="Filter Nodes"
          placeholder="Name, t:type, g:group"
          disabled={!root}
          value={state.filter}
          onChange={(text) => state.setFilter(text)}
          onKeyDown={onFilterKey}
        />
        <IconButton
          icon={hasScript ? FileMinus : FilePlus}
          label={hasScript ? "Detach Script" : "Attach Script"}
          disabled={!selected.length}
          onClick={() => run(hasScript ? "detachScript" : "attachScript")}
        />
      </Toolbar>
      <TreeView<Node>
        ref={tree}
        label="Scene"
        multiSelect
        rows={rows}
        selectedKeys={selected.map(keyOf)}
        onSelectionChange={select}
        onToggle={({ item }, expanded, recursive) => state.setFolded(item, !expanded, recursive)}
        onActivate={() => run("rename")}
        renderIcon={({ item }) => (
          <span className="pz-icon" title={item.getClass()}>
            <ObjectIcon object={item} />
          </span>
        )}
        renderTrailing={({ item }) => root && <RowMarks node={item} root={root} />}
        contextMenu={(row) => [
          ...menuOf(state, row ? actions : [actions.flat().filter((it) => it.runAlone)]),
          ...(row ? (["separator", documentationItem(row.item)] as const) : []),
          ...pluginItems(!!row),
        ]}
        renamingKey={renaming && keyOf(renaming)}
        onRename={({ item }, name) => {
          state.setRenaming(undefined);
          void attempt(() => renameNode(editor, item, name));
        }}
        onRenameCancel={() => state.setRenaming(undefined)}
        onDragStart={(dragged, transfer) => {
          const nodes = dragged.map(({ item }) => item);
          startDrag(transfer, {
            type: "nodes",
            nodes: editor.selection.isSelected(nodes[0]) ? selected : nodes,
          });
        }}
        canDrop={(row, position, transfer) => !!dropAction(editor, dragDataOf(transfer), row?.item, position)}
        onDrop={(row, position, transfer) => {
          tree.current?.focus();
          void attempt(() => dropAction(editor, dragDataOf(transfer), row?.item, position)?.());
        }}
        empty={
          root ? (
            <EmptyState icon={SearchX}>No node matches “{state.filter}”.</EmptyState>
          ) : (
            <RootChoices onOther={() => run("add")} onChosen={() => tree.current?.focus()} />
          )
        }
      />
    </div>
  );
}
