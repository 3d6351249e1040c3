import { quietly } from "../../core/changes";
import { BaseMaterial3D, StandardMaterial3D, type Texture2D } from "../../scene";
import type { Color } from "../../variant";

/** A gizmo's material in each of its looks. */
export interface Looks {
  readonly selected: StandardMaterial3D;
  readonly unselected: StandardMaterial3D;
}

const UNSELECTED_ALPHA = 0.55;
const UNSELECTED_ICON_DARKENING = 0.2;

function flat(values: Partial<StandardMaterial3D>): StandardMaterial3D {
  return quietly(() =>
    Object.assign(new StandardMaterial3D(), {
      shadingMode: BaseMaterial3D.SHADING_MODE_UNSHADED,
      transparency: BaseMaterial3D.TRANSPARENCY_ALPHA,
      cullMode: BaseMaterial3D.CULL_DISABLED,
      ...values,
    }),
  );
}

/** For lines and meshes. */
export function colorLooks(color: Color, billboard: boolean, onTop: boolean, useVertexColor: boolean): Looks {
  const shared = {
    billboardMode: Number(billboard),
    vertexColorUseAsAlbedo: useVertexColor,
    vertexColorIsSrgb: useVertexColor,
  };
  return {
    selected: flat({ ...shared, albedoColor: color, noDepthTest: onTop }),
    unselected: flat({ ...shared, albedoColor: color.withA(color.a * UNSELECTED_ALPHA) }),
  };
}

/** For unscaled billboards. */
export function iconLooks(texture: Texture2D, onTop: boolean, color: Color): Looks {
  const shared = { albedoTexture: texture, billboardMode: BaseMaterial3D.BILLBOARD_ENABLED, fixedSize: true };
  return {
    selected: flat({ ...shared, albedoColor: color, noDepthTest: onTop }),
    unselected: flat({ ...shared, albedoColor: color.darkened(UNSELECTED_ICON_DARKENING) }),
  };
}

/** For handles, which show only on a selected node and so have one look. */
export function handleLooks(billboard: boolean, texture: Texture2D | null): Looks {
  const material = flat({ albedoTexture: texture, billboardMode: Number(billboard), noDepthTest: true });
  return { selected: material, unselected: material };
}
