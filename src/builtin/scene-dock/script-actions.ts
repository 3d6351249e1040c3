import { FileMinus, FilePlus, GitFork, ScrollText } from "lucide-react";
import { snakeCase } from "../../core/names";
import type { Node } from "../../core/node";
import type { Editor } from "../../editor/editor";
import { findBase } from "../../editor/templates/base-classes";
import { fileNameOf, folderOf, isScriptPath, ROOT, stemOf } from "../../project/paths";
import { askForScript, type ScriptRequest } from "../../shell/shared/create-script/create-script-dialog";
import { sharedClassOf } from "../../shell/shared/create-script/script-plan";
import type { Action, Target } from "./action";
import type { DockState } from "./dock-state";
import { attachScript, detachScripts } from "./edits/node-settings";

/** What the dock does with nodes' scripts. */
export function scripting({ editor }: DockState): Action[] {
  const hasOneScript = ({ nodes, node }: Target): boolean => nodes.length === 1 && !!node.script;
  const pathOf = (node: Node): string => node.script!.resourcePath;

  async function attach(title: string, request: ScriptRequest & { nodes: readonly Node[] }): Promise<void> {
    const script = await askForScript({ ...request, title });
    if (!script) return;
    try {
      await attachScript(editor, request.nodes, script.path, title);
    } finally {
      if (script.isNew) await editor.documents.show(script.path);
    }
  }

  return [
    {
      id: "attachScript",
      label: "Attach Script…",
      icon: FilePlus,
      run({ nodes, node, root }) {
        const { path } = editor.scenes.current!;
        const stem = node === root && path ? stemOf(path) : snakeCase(node.name).replace(/[\s_]+/g, "_");
        const base = sharedClassOf(editor, nodes);
        return attach("Attach Script", { folder: folderOf(path || ROOT), stem, base, nodes, canLoad: true });
      },
    },
    {
      id: "extendScript",
      label: "Extend Script…",
      icon: GitFork,
      applies: hasOneScript,
      whyNot: ({ node }) => whyNotExtended(editor, pathOf(node)),
      run({ nodes, node }) {
        const path = pathOf(node);
        // What is made for one scene does not belong in a plugin's folder.
        const home = editor.plugins.containing(path) ? editor.scenes.current!.path || ROOT : path;
        const base = editor.scripts.globalClasses.all.find((it) => it.path === path)?.name ?? path;
        const stem = `${stemOf(path)}_extended`;
        return attach("Extend Script", { folder: folderOf(home), stem, base, isBaseFixed: true, nodes });
      },
    },
    {
      id: "openScript",
      label: "Open Script",
      icon: ScrollText,
      applies: (target) => hasOneScript(target) && editor.project.files.has(pathOf(target.node)),
      run: ({ node }) => editor.documents.show(pathOf(node)),
    },
    {
      id: "detachScript",
      label: "Detach Script",
      icon: FileMinus,
      applies: ({ nodes }) => nodes.some((node) => node.script),
      run: ({ nodes }) => detachScripts(editor, nodes),
    },
  ];
}

function whyNotExtended(editor: Editor, path: string): string | undefined {
  if (!isScriptPath(path)) return "Only a TypeScript or JavaScript file can be extended.";
  if (findBase(editor, path)) return undefined;
  return editor.scripts.refusal ?? `${fileNameOf(path)} cannot be extended until it loads.`;
}
