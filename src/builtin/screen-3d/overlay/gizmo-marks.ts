import type { EditorNode3DGizmo } from "../../../editor/api";
import { askGizmo } from "../../../editor/gizmos/gizmo-calls";
import { frameOf, isBillboard, placeOfHandle, shownHandles } from "../../../editor/gizmos/gizmo-picking";
import { GIZMO } from "../../../editor/gizmos/gizmo-state";
import { type HandleRef, isSameHandle } from "../../../editor/gizmos/handle-drag";
import type { Lens } from "../../../editor/space/lens";
import { BaseMaterial3D, type Material } from "../../../scene";
import { Color, type Vector3 } from "../../../variant";
import type { MarkStyle } from "./mark-batch";
import { HANDLE_COLORS } from "./palette";

const DOT_PIXELS = { primary: 15, secondary: 12 };
const LIT_GROWTH = 1.3;
const CORNERS = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, -1],
  [1, 1],
  [-1, 1],
];

/** Vertices for a `MarkBatch`. A higher `order` is drawn later. */
export interface Marks {
  readonly style: MarkStyle;
  readonly order: number;
  readonly vertices: number[];
}

const baseOf = (material: Material): BaseMaterial3D | undefined =>
  material instanceof BaseMaterial3D ? material : undefined;

function square({ x, y, z }: Vector3, { r, g, b, a }: Color, width: number, height = width): number[] {
  return CORNERS.flatMap(([right, up]) => [x, y, z, r, g, b, a, (right * width) / 2, (up * height) / 2]);
}

/** A gizmo's lines and icons, in the world. */
export function marksOf(gizmo: EditorNode3DGizmo, lens: Lens): Marks[] {
  const node = gizmo.getNode3D();
  const { lines, billboards } = gizmo[GIZMO].drawing;
  const depthOf = (material?: BaseMaterial3D): MarkStyle["depth"] =>
    material?.noDepthTest ? "onTop" : gizmo.isSelected() ? "faint" : "tested";
  const strokes = lines.map((part): Marks => {
    const material = baseOf(part.material);
    const { r, g, b, a } = part.modulate.mul(material?.albedoColor ?? Color.WHITE);
    const frame = frameOf(node, isBillboard(part), lens);
    const vertices: number[] = [];
    for (const { x, y, z } of frame.mul(part.points)) vertices.push(x, y, z, r, g, b, a, 0, 0);
    return { style: { shape: "lines", depth: depthOf(material) }, order: 1, vertices };
  });
  const icons = billboards.map(({ pixels, modulate, ...part }): Marks => {
    const material = baseOf(part.material);
    const depth = depthOf(material);
    return {
      style: material?.albedoTexture ? { shape: "picture", depth, material } : { shape: "dot", depth },
      order: 2,
      vertices: square(node.globalPosition, modulate.mul(material?.albedoColor ?? Color.WHITE), pixels),
    };
  });
  return [...strokes, ...icons];
}

/** A gizmo's handles, over everything else. */
export function handleMarksOf(gizmo: EditorNode3DGizmo, lens: Lens, hovered: HandleRef | undefined): Marks[] {
  return shownHandles(gizmo, lens).map((handle): Marks => {
    const { id, secondary } = handle;
    const material = baseOf(handle.material);
    const texture = material?.albedoTexture;
    const place = placeOfHandle(gizmo, handle, lens);
    const isHovered = isSameHandle(hovered, { gizmo, id, secondary });
    const isLit = isHovered || !!askGizmo(gizmo, "_isHandleHighlighted", id, secondary);
    const growth = isHovered ? LIT_GROWTH : 1;
    const order = isHovered ? 6 : secondary ? 4 : 5;
    const rank = secondary ? "secondary" : "primary";
    const own = material?.albedoColor ?? Color.WHITE;
    const color = isLit ? HANDLE_COLORS.lit : texture || !own.equals(Color.WHITE) ? own : HANDLE_COLORS[rank];
    const [width, height] = texture?.getSize().toArray() ?? [DOT_PIXELS[rank], DOT_PIXELS[rank]];
    const style: MarkStyle = texture
      ? { shape: "picture", depth: "onTop", material }
      : { shape: "dot", depth: "onTop" };
    return { style, order, vertices: square(place, color, width * growth, height * growth) };
  });
}
