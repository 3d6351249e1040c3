import type { ReactElement } from "react";
import { imageUrlOf } from "../../backends/image-url";
import type { Texture2D } from "../../scene";
import { sourceOf } from "../../scene/resources/atlas-texture";
import { Rect2, Vector2 } from "../../variant";

/** A texture this small is pixel art, and is enlarged with hard edges. */
const CRISP_BELOW = 64;

/** A texture, as large as fits. The cells of one sheet share its decoded picture. */
export function Picture({ texture }: { texture: Texture2D | null }): ReactElement {
  const size = texture?.getSize() ?? Vector2.ZERO;
  const source = texture && sourceOf(texture, new Rect2(Vector2.ZERO, size));
  const url = source && imageUrlOf(source.texture);
  if (!source || !url) return <svg className="pz-frames-picture" aria-hidden />;
  const { inset, region, texture: sheet } = source;
  return (
    <svg className="pz-frames-picture" viewBox={`0 0 ${size.x} ${size.y}`} aria-hidden>
      <svg
        x={inset.x}
        y={inset.y}
        width={region.size.x}
        height={region.size.y}
        viewBox={region.toArray().join(" ")}
      >
        <image
          href={url}
          width={sheet.getWidth()}
          height={sheet.getHeight()}
          imageRendering={size.x < CRISP_BELOW ? "pixelated" : "auto"}
        />
      </svg>
    </svg>
  );
}
