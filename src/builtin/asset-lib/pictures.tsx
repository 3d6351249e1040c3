import { Puzzle } from "lucide-react";
import { type ReactElement, useMemo } from "react";
import { iconOf } from "../../editor/assets/plugin-package";
import type { FileMap } from "../../project/archive/unpacking";
import { extensionOf } from "../../project/paths";

const TYPES = new Map(
  Object.entries({ png: "png", jpg: "jpeg", jpeg: "jpeg", gif: "gif", webp: "webp", svg: "svg+xml" }),
);

/** Whether a page can show a file in an `img`. */
export function isPicture(path: string): boolean {
  return TYPES.has(extensionOf(path));
}

/** A data address, because an SVG at a blob's would run its scripts as the editor if it were opened in a tab. */
export function pictureUrl(files: FileMap, path: string | undefined): string | undefined {
  const bytes = path && isPicture(path) && files.get(path);
  if (!bytes) return undefined;
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return `data:image/${TYPES.get(extensionOf(path))};base64,${btoa(binary)}`;
}

/** A plugin's icon on a tile, or a puzzle piece. */
export function PluginIcon({ files }: { files: FileMap | undefined }): ReactElement {
  const url = useMemo(() => files && pictureUrl(files, iconOf({ files })), [files]);
  return (
    <span className="pz-asset-icon" aria-hidden>
      {url ? <img src={url} alt="" /> : <Puzzle />}
    </span>
  );
}
