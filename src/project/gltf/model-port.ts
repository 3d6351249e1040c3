import type { Node } from "../../core/node";
import type { ModelSource } from "./model-file";

const missing = (): never => {
  throw new Error("This game was started without the model reader, since it had no .glb or .gltf file.");
};

/** Filled in by import-model.ts, which a game downloads only if it has a model. */
export const modelReader: {
  read(source: ModelSource): () => Node;
  dependenciesOf(path: string, bytes: Uint8Array): string[];
} = { read: missing, dependenciesOf: missing };
