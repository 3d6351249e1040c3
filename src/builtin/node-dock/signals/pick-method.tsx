import { ScrollText, SquareFunction } from "lucide-react";
import type { Node } from "../../../core/node";
import { snakeCase } from "../../../core/names";
import { ancestryOf } from "../../../core/property-access";
import type { Editor } from "../../../editor/editor";
import { fileNameOf } from "../../../project/paths";
import { ClassIcon, type PickerItem, pickFromTree } from "../../../ui";
import { builtInMethodsOf, hasForeignScript, scriptMethodsOf } from "../code/script-methods";

/** Asks for one of a node's methods: its script's, then its class's. */
export function pickMethod(editor: Editor, node: Node, current: string): Promise<string | undefined> {
  const entry = (name: string, label = name): PickerItem<string> => ({
    key: name,
    item: name,
    label,
    icon: SquareFunction,
  });
  const own = scriptMethodsOf(editor, node);
  const scripts = [...new Set(own.map(({ path }) => path))].map((path) => ({
    key: path,
    item: "",
    label: fileNameOf(path),
    icon: ScrollText,
    children: own
      .filter((it) => it.path === path)
      .map((it) => entry(it.name, `${it.name}(${it.parameters})`)),
  }));
  const builtIn = {
    key: "built in",
    item: "",
    label: node.getClass(),
    icon: <ClassIcon ancestry={ancestryOf(node)} />,
    children: builtInMethodsOf(node)
      .map((name) => (hasForeignScript(node) ? snakeCase(name) : name))
      .filter((name) => !own.some((it) => it.name === name))
      .map((name) => entry(name)),
  };
  const items = [...scripts, builtIn];
  const isListed = items.some(({ children }) => children.some(({ key }) => key === current));
  return pickFromTree({
    title: `Methods of ${node.name}`,
    items,
    canPick: Boolean,
    selectedKey: isListed ? current : undefined,
  });
}
