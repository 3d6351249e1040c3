import { imageUrlOf } from "../../backends/image-url";
import type { Node } from "../../core/node";
import type { Resource } from "../../core/resource";
import { insertBranch } from "../../editor/scenes/add-nodes";
import { DROP_HINT, type Kinship, loadDropped, parentOfDrop } from "../../editor/scenes/dropped-files";
import { refuse } from "../../editor/scenes/refusals";
import { messageOf } from "../../format/problem";
import { PackedScene } from "../../project/packed-scene";
import { stemOf } from "../../project/paths";
import { Sprite2D, Texture2D } from "../../scene";
import type { ViewDrop } from "../../shell/shared/file-drop";
import { Rect2, Vector2 } from "../../variant";
import { putAt } from "./edits";
import { snapOf } from "./snap";
import { toCanvas } from "./view";
import type { Workspace } from "./workspace";

/** Pictures and scenes that are being dragged over the 2D view. Each picture becomes a Sprite2D. */
export class FileDrop implements ViewDrop {
  readonly #loading: Promise<void>;
  #resources: Resource[] = [];
  #refusal: string | undefined;
  #invertsSnap = false;

  constructor(
    private readonly workspace: Workspace,
    paths: readonly string[],
  ) {
    const { editor } = workspace;
    workspace.holdView();
    this.#loading = editor.track(() =>
      loadDropped(editor, paths, [PackedScene, Texture2D], "a scene or a picture").then(
        (resources) => void (this.#resources = resources),
        (error: unknown) => void (this.#refusal = messageOf(error)),
      ),
    );
  }

  hover(point: Vector2, invertsSnap: boolean): boolean {
    this.#invertsSnap = invertsSnap;
    const place = this.#placeAt(point);
    const ghosts = this.#resources.map((resource) => {
      const texture = resource instanceof Texture2D ? resource : undefined;
      const size = texture?.getSize() ?? Vector2.ZERO;
      return { rect: new Rect2(place.sub(size.div(2)), size), url: texture && imageUrlOf(texture) };
    });
    this.workspace.feedback = { text: this.#refusal ?? DROP_HINT, ghosts };
    return !this.#refusal;
  }

  end(): void {
    this.workspace.feedback = {};
  }

  async land(point: Vector2, kinship: Kinship): Promise<void> {
    const { editor } = this.workspace;
    const place = this.#placeAt(point);
    await this.#loading;
    refuse(this.#refusal);
    const parent = parentOfDrop(editor, kinship);
    const nodes = this.#resources.map(nodeOf);
    editor.undo.record("Add to Scene", () => {
      for (const node of nodes) {
        insertBranch(editor, node, { parent });
        putAt(node, place);
      }
      editor.selection.setSelectedNodes(nodes);
    });
  }

  #placeAt(point: Vector2): Vector2 {
    const { view, options } = this.workspace;
    return snapOf(options, this.#invertsSnap).point(toCanvas(view, point));
  }
}

function nodeOf(resource: Resource): Node {
  if (resource instanceof PackedScene) return resource.instantiate();
  const name = stemOf(resource.resourcePath).replace(/(?:^|[-_ .]+)(.)/g, (_, first: string) =>
    first.toUpperCase(),
  );
  return Object.assign(new Sprite2D(), { name, texture: resource });
}
