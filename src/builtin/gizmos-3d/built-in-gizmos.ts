import { UNSAVED } from "../../core/resource";
import { EditorNode3DGizmoPlugin } from "../../editor/api";
import { IMAGE } from "../../scene/resources/texture";
import { CompressedTexture2D, type int, type Texture2D } from "../../scripting/api";

/** The scale of the built-in icons. */
export const ICON_SCALE = 0.034;

/** The base of the built-in gizmo plugins. A third party's go before them. */
export abstract class BuiltInGizmos extends EditorNode3DGizmoPlugin {
  constructor(private readonly gizmoName: string) {
    super();
    this.createHandleMaterial("handles");
  }

  _getGizmoName(): string {
    return this.gizmoName;
  }

  _getPriority(): int {
    return -1;
  }
}

/** A white glyph on a dark disc, which shows on any scene. `path` is an SVG path in a square of 32. */
export function iconOf(path: string): Texture2D {
  const pen = 'fill="none" stroke="#fff" stroke-width="2" stroke-linecap="round" stroke-linejoin="round"';
  const shapes = `<circle cx="16" cy="16" r="15" fill-opacity="0.6"/><path d="${path}" ${pen}/>`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="54" height="54" viewBox="0 0 32 32">${shapes}</svg>`;
  const image = { bytes: new TextEncoder().encode(svg), mimeType: "image/svg+xml", width: 54, height: 54 };
  return Object.assign(new CompressedTexture2D(), { [IMAGE]: image, [UNSAVED]: true });
}
