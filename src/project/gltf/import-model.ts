import { quietly } from "../../core/changes";
import { createForFile } from "../../core/class-db";
import type { Node } from "../../core/node";
import { FileError, messageOf } from "../../format/problem";
import { isDataUri, type ModelSource, openModel, pathOfUri, splitModel } from "./model-file";
import { modelReader } from "./model-port";
import { type NodePlan, planScene } from "./scene-plan";

modelReader.read = importModel;
modelReader.dependenciesOf = modelDependencies;

/**
 * Reads a .glb or .gltf file, or throws a `FileError`. Each call of the result builds new nodes, owned
 * by their root, which share the meshes and materials.
 */
export function importModel(source: ModelSource): () => Node {
  try {
    const plan = quietly(() => planScene(openModel(source)));
    const build = (): Node => quietly(() => buildNode(plan));
    // A value that a property refuses is a fault of the file, and has to show now.
    build();
    return build;
  } catch (error) {
    const cause =
      error instanceof TypeError ? `Its JSON is not valid glTF (${error.message}).` : messageOf(error);
    throw FileError.about(source.path, `Cannot import this model. ${cause}`);
  }
}

/** The paths of the data files that `importModel` will read. A broken model has none. */
export function modelDependencies(path: string, bytes: Uint8Array): string[] {
  try {
    const { buffers = [] } = splitModel(bytes).json;
    return [...new Set(buffers.flatMap(({ uri }) => (uri && !isDataUri(uri) ? [pathOfUri(path, uri)] : [])))];
  } catch {
    return [];
  }
}

function buildNode({ className, name, values, children }: NodePlan, parent?: Node, root?: Node): Node {
  const node = createForFile(className, "Node") as Node;
  node.name = name;
  for (const [member, value] of Object.entries(values)) if (value !== undefined) node.set(member, value);
  parent?.addChild(node);
  node.owner = root ?? null;
  for (const child of children) buildNode(child, node, root ?? node);
  return node;
}
