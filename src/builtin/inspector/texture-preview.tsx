import type { ReactNode } from "react";
import { imageUrlOf } from "../../backends/image-url";
import type { Texture2D } from "../../scene";
import { titleOf } from "./model/resources";

/** A texture's picture and size, once it has arrived. */
export function TexturePreview({ texture }: { texture: Texture2D }): ReactNode {
  const url = imageUrlOf(texture);
  return (
    url && (
      <figure className="pz-inspector-figure">
        <img className="pz-inspector-preview" src={url} alt={titleOf(texture)} draggable={false} />
        <figcaption className="pz-inspector-remark">
          {texture.getWidth()} × {texture.getHeight()} px
        </figcaption>
      </figure>
    )
  );
}
