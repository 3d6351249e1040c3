import { engineClass } from "../../core/declare";
import { GodotObject, isInstanceValid } from "../../core/godot-object";
import { guarded } from "../../core/owner";
import type { Resource } from "../../core/resource";
import { codeOwnerOf } from "../../core/user-code";
import { FileError } from "../../format/problem";
import { commitOpenFiles } from "../../project/api/script-files";
import { isScenePath, isScriptPath } from "../../project/paths";
import { BaseMaterial3D, Image, ImageTexture, Texture2D } from "../../scene";
import { IMAGE } from "../../scene/resources/texture";
import { currentEditor } from "../current-editor";

/** The sides of a material's preview and of its small one, in pixels. */
const SIDES = [64, 16];

/** Makes pictures of resources: a texture is its own, a material gives its colour, and anything else null. */
@engineClass({ abstract: true })
export class EditorResourcePreview extends GodotObject {
  /** Calls `receiver`'s method later, with the path, the preview, a small preview and `userdata`. */
  queueResourcePreview(path: string, receiver: GodotObject, method: string, userdata: unknown = null): void {
    queue(path, () => previewable(path), receiver, method, userdata);
  }

  /** As `queueResourcePreview`, for a resource in memory. The path is `ID:` and its instance id. */
  queueEditedResourcePreview(
    resource: Resource,
    receiver: GodotObject,
    method: string,
    userdata: unknown = null,
  ): void {
    queue(`ID:${resource.getInstanceId()}`, () => resource, receiver, method, userdata);
  }
}

function queue(
  path: string,
  find: () => Resource | null,
  receiver: GodotObject,
  method: string,
  userdata: unknown,
): void {
  if (!receiver?.hasMethod?.(method))
    throw new Error(`The receiver of the preview has no method "${method}".`);
  const editor = currentEditor();
  const resource = find();
  void editor.track(async () => {
    await Promise.allSettled(editor.project.resources.pending);
    const owner = codeOwnerOf(receiver);
    if (!isInstanceValid(receiver) || owner?.isDisposed) return;
    guarded(owner, () =>
      receiver.call(method, path, ...SIDES.map((side) => previewOf(resource, side)), userdata),
    );
  });
}

function previewable(named: string): Resource | null {
  const { files, resources } = currentEditor().project;
  commitOpenFiles();
  const path = files.resolve(named);
  try {
    return isScenePath(path) || isScriptPath(path) ? null : resources.load(path);
  } catch (error) {
    if (error instanceof FileError) return null;
    throw error;
  }
}

function previewOf(resource: Resource | null, side: number): Texture2D | null {
  if (resource instanceof Texture2D) return resource[IMAGE] ? resource : null;
  if (!(resource instanceof BaseMaterial3D)) return null;
  const swatch = Image.createEmpty(side, side, false, Image.FORMAT_RGBA8);
  swatch.fill(resource.albedoColor);
  return ImageTexture.createFromImage(swatch);
}
