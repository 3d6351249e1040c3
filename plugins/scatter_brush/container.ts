import { type Node, Node3D } from "pozzo";

/** The metadata that marks the container, so that it can be renamed and moved. */
const MARK = "scatter_brush";

/** The node of a scene that holds what was painted. */
export function findContainer(root: Node): Node3D | undefined {
  return root.findChildren<Node3D>("*", "Node3D").find((node) => node.owner === root && node.hasMeta(MARK));
}

export function addContainer(root: Node): Node3D {
  const container = new Node3D();
  container.name = "Scatter";
  container.setMeta(MARK, true);
  root.addChild(container);
  container.owner = root;
  return container;
}

/** Whether a node is below a container, be it that of an instanced scene. */
export function isPainted(node: Node): boolean {
  const parent = node.getParent();
  return !!parent && (parent.hasMeta(MARK) || isPainted(parent));
}
