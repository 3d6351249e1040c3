import { ArrowDown, ArrowUp, ClipboardPaste, Copy, CopyPlus, Crown, ExternalLink } from "lucide-react";
import { IndentIncrease, Link, PackageOpen, Pencil, Plus, Replace } from "lucide-react";
import { Route, Save, Scissors, Tags, Trash2 } from "lucide-react";
import { snakeCase } from "../../core/names";
import type { Node } from "../../core/node";
import { folderOf, isScenePath, joinPath, ROOT } from "../../project/paths";
import { instancedScene } from "../../project/scene-membership";
import { pickClass } from "../../shell/shared/create-dialog";
import { pickFile, pickNode } from "../../shell/shared/pickers";
import { pickSavePath } from "../../shell/shared/save-dialog";
import { confirm, toast } from "../../ui";
import type { Action, Target } from "./action";
import type { DockState } from "./dock-state";
import { addNode, instantiateScenes } from "../../editor/scenes/add-nodes";
import { deleteNodes, makeSceneRoot, moveNodes, shiftNodes, topsOf, whyNotRoot } from "./edits/arrange-nodes";
import { duplicateNodes } from "./edits/copy-nodes";
import { makeLocal, overridesInside, scenePathOf, setEditableChildren, whyNotLocal } from "./edits/instances";
import * as settings from "./edits/node-settings";
import { whyFixed, whyForeign, whyNotMovable, whyNotPlain } from "../../editor/scenes/refusals";
import { changeType } from "./edits/replace-node";
import { saveBranch, whyNotBranch } from "./edits/save-branch";
import { scripting } from "./script-actions";
import { executeCommand } from "../../editor/commands";

const isSingle = ({ nodes }: Target): boolean => nodes.length === 1;
const isInstance = (target: Target): boolean => isSingle(target) && !!instancedScene(target.node);

/** The dock's actions, in the groups of its menu. */
export function createActions(state: DockState): Action[][] {
  return [adding, copying, scripting, arranging, instancing, naming, deleting].map((group) => group(state));
}

function adding({ editor }: DockState): Action[] {
  async function add(parent: Node | undefined): Promise<void> {
    const type = await pickClass({ title: "Create New Node", base: "Node" });
    if (type) addNode(editor, Object.assign(type.create!() as Node, { name: type.name }), parent);
  }
  async function instantiate(parent: Node | undefined): Promise<void> {
    const path = await pickFile("Instantiate Child Scene", isScenePath);
    if (path)
      await (parent ? instantiateScenes(editor, [path], { parent }) : editor.scenes.createInherited(path));
  }
  return [
    {
      id: "add",
      label: "Add Child Node…",
      icon: Plus,
      shortcut: "Ctrl+A",
      run: ({ node }) => add(node),
      runAlone: add,
    },
    {
      id: "instantiate",
      label: "Instantiate Child Scene…",
      icon: Link,
      shortcut: "Ctrl+Shift+A",
      run: ({ node }) => instantiate(node),
      runAlone: instantiate,
    },
  ];
}

function copying({ editor, clipboard }: DockState): Action[] {
  const paste = (parent: Node | undefined): void =>
    clipboard.isEmpty ? toast("There is nothing to paste. Copy a node first.") : clipboard.paste(parent);
  return [
    {
      id: "cut",
      label: "Cut",
      icon: Scissors,
      shortcut: "Ctrl+X",
      isLocal: true,
      whyNot: ({ nodes, root }) => whyForeign(topsOf(nodes), root, "cut"),
      run({ nodes }) {
        clipboard.copy(nodes);
        deleteNodes(editor, nodes, "Cut Nodes");
      },
    },
    {
      id: "copy",
      label: "Copy",
      icon: Copy,
      shortcut: "Ctrl+C",
      isLocal: true,
      whyNot: ({ nodes, root }) => whyForeign(topsOf(nodes), root, "copied"),
      run: ({ nodes }) => clipboard.copy(nodes),
    },
    {
      id: "paste",
      label: "Paste",
      icon: ClipboardPaste,
      shortcut: "Ctrl+V",
      isLocal: true,
      run: ({ node }) => paste(node),
      runAlone: paste,
    },
  ];
}

function arranging(state: DockState): Action[] {
  const { editor } = state;
  const whyNotMoved = ({ nodes, root }: Target) => whyFixed(nodes, root, "moved");
  return [
    {
      id: "rename",
      label: "Rename",
      icon: Pencil,
      shortcut: "F2",
      whyNot: ({ node, root }) => whyForeign([node], root, "renamed"),
      run: ({ node }) => state.setRenaming(node),
    },
    {
      id: "changeType",
      label: "Change Type…",
      icon: Replace,
      whyNot: ({ nodes, root }) => whyNotPlain(nodes, root, "given another type"),
      async run({ nodes }) {
        const type = await pickClass({ title: "Change Type", base: "Node", confirmLabel: "Change" });
        if (type) changeType(editor, nodes, type);
      },
    },
    {
      id: "moveUp",
      label: "Move Up",
      icon: ArrowUp,
      shortcut: "Ctrl+Up",
      isLocal: true,
      whyNot: whyNotMoved,
      run: ({ nodes }) => shiftNodes(editor, nodes, -1),
    },
    {
      id: "moveDown",
      label: "Move Down",
      icon: ArrowDown,
      shortcut: "Ctrl+Down",
      isLocal: true,
      whyNot: whyNotMoved,
      run: ({ nodes }) => shiftNodes(editor, nodes, 1),
    },
    {
      id: "duplicate",
      label: "Duplicate",
      icon: CopyPlus,
      shortcut: "Ctrl+D",
      whyNot: ({ nodes, root }) => whyFixed(topsOf(nodes), root, "duplicated"),
      run: ({ nodes }) => duplicateNodes(editor, nodes),
    },
    {
      id: "reparent",
      label: "Reparent…",
      icon: IndentIncrease,
      whyNot: ({ nodes, root }) => whyFixed(topsOf(nodes), root, "moved"),
      async run({ nodes, node, root }) {
        const tops = topsOf(nodes);
        const parent = await pickNode("Reparent", (it) => !whyNotMovable(tops, root, it), node.getParent());
        if (parent) moveNodes(editor, nodes, { parent });
      },
    },
    {
      id: "makeRoot",
      label: "Make Scene Root",
      icon: Crown,
      applies: (target) => isSingle(target) && target.node !== target.root,
      whyNot: ({ node, root }) => whyNotRoot(node, root),
      run: ({ node }) => makeSceneRoot(editor, node),
    },
  ];
}

function instancing({ editor }: DockState): Action[] {
  const isChildInstance = (target: Target): boolean => isInstance(target) && target.node !== target.root;
  return [
    {
      id: "saveBranch",
      label: "Save Branch as Scene…",
      icon: Save,
      applies: (target) => isSingle(target) && !isInstance(target) && target.node !== target.root,
      whyNot: ({ node, root }) => whyNotBranch(node, root),
      async run({ node }) {
        const folder = folderOf(editor.scenes.current!.path || ROOT);
        const path = await pickSavePath(
          "Save Branch as Scene",
          joinPath(folder, `${snakeCase(node.name)}.tscn`),
        );
        if (path) await saveBranch(editor, node, path);
      },
    },
    {
      id: "editableChildren",
      label: "Editable Children",
      applies: ({ nodes, node, root }) => nodes.length === 1 && node !== root && !!node.sceneFilePath,
      isChecked: ({ node }) => node.editableChildren,
      async run({ node, root }) {
        const count = node.editableChildren ? overridesInside(node, root).length : 0;
        const question = {
          title: "Switch off Editable Children?",
          message: `This takes back ${count === 1 ? "1 change" : `${count} changes`} to the nodes inside "${node.name}".`,
          choices: [{ id: "revert", label: "Revert and Switch Off", variant: "danger" as const }],
        };
        if (!count || (await confirm(question))) setEditableChildren(editor, node, !node.editableChildren);
      },
    },
    {
      id: "makeLocal",
      label: "Make Local",
      icon: PackageOpen,
      applies: isChildInstance,
      whyNot: ({ node, root }) => whyNotLocal(node, root),
      run: ({ node }) => makeLocal(editor, node),
    },
    {
      id: "openInstance",
      label: "Open in Editor",
      icon: ExternalLink,
      applies: (target) => isSingle(target) && !!scenePathOf(target.node, target.root),
      run: ({ node, root }) => editor.scenes.open(scenePathOf(node, root)),
    },
  ];
}

function naming({ editor }: DockState): Action[] {
  return [
    {
      id: "toggleVisible",
      label: "Visible",
      applies: ({ node }) => settings.hasVisibility(node),
      isChecked: ({ node }) => !!node.get("visible"),
      run: ({ nodes, node }) => settings.setVisible(editor, nodes, !node.get("visible")),
    },
    {
      id: "uniqueName",
      label: "Access as Unique Name",
      applies: ({ nodes, root }) => !nodes.includes(root),
      whyNot: ({ nodes, root }) => whyForeign(nodes, root, "given a unique name"),
      isChecked: ({ node }) => node.uniqueNameInOwner,
      run: ({ nodes, node }) => settings.setUniqueName(editor, nodes, !node.uniqueNameInOwner),
    },
    { id: "groups", label: "Groups…", icon: Tags, run: () => executeCommand(editor, "nodeDock.groups") },
    {
      id: "copyPath",
      label: "Copy Node Path",
      icon: Route,
      shortcut: "Ctrl+Shift+C",
      isLocal: true,
      run: ({ nodes, root }) =>
        navigator.clipboard.writeText(nodes.map((it) => root.getPathTo(it)).join("\n")),
    },
  ];
}

function deleting({ editor }: DockState): Action[] {
  return [
    {
      id: "delete",
      label: "Delete",
      icon: Trash2,
      shortcut: "Delete",
      whyNot: ({ nodes, root }) => whyForeign(topsOf(nodes), root, "deleted"),
      run: ({ nodes }) => deleteNodes(editor, nodes),
    },
  ];
}
