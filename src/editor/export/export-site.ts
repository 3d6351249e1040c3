import { extensionOf } from "../../project/paths";
import { needsOf } from "../../scripting/game-needs";
import { encodePack } from "../../scripting/pack-file";
import type { Editor } from "../editor";
import { fingerprint } from "../importing/import-file";
import { buildPack, type ExportTarget } from "./build-pack";
import { PACK_NAME, PLAYER_FOLDER, sitePage } from "./site-page";

/** A static site: each file's content, by its path from the site's folder. */
export type Site = Map<string, Uint8Array>;

/** Reads a file of the built page's `player/` folder. */
export type ReadPlayerFile = (name: string) => Promise<Uint8Array>;

/** The name that a game goes by. */
export function gameNameOf({ project }: Editor): string {
  return String(project.settings.get("application/config/name")) || "Game";
}

/** The saved project as a site that runs from any sub-path. Throws an `ExportError` for faults in its files. */
export async function exportSite(
  editor: Editor,
  target: ExportTarget,
  readPlayer: ReadPlayerFile,
): Promise<Site> {
  const { files, settings } = editor.project;
  const pack = await buildPack(editor, target);
  const packed = encodePack(pack);
  const site: Site = new Map([[PACK_NAME, packed]]);

  const parts = JSON.parse(new TextDecoder().decode(await readPlayer("files.json"))) as Record<
    string,
    string[]
  >;
  const atOnce = new Set([...parts.site, "player.css"]);
  const lazy = Object.entries(needsOf(pack)).flatMap(([part, isNeeded]) => (isNeeded ? parts[part] : []));
  for (const name of new Set([...atOnce, ...lazy]))
    site.set(`${PLAYER_FOLDER}/${name}`, await readPlayer(name));

  const iconPath = files.locate(String(settings.get("application/config/icon")));
  const iconBytes = pack.files.get(iconPath);
  const icon = iconBytes && `game-icon.${extensionOf(iconPath)}`;
  if (icon) site.set(icon, iconBytes);

  const page = sitePage({
    name: gameNameOf(editor),
    icon,
    packSize: packed.length,
    packStamp: fingerprint([packed]),
    playerFiles: [...atOnce].filter((name) => /\.(js|css)$/.test(name)),
  });
  return site.set("index.html", new TextEncoder().encode(page));
}
