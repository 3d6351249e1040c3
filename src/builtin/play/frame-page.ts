import { needsOf } from "../../scripting/game-needs";
import type { GamePack } from "../../scripting/game-pack";

/**
 * The frame's page. The server answers no sandboxed frame, so the player's files come in the first message, and
 * an import map leads their imports to copies in memory. From a blob, unlike `srcdoc`, it cannot learn the
 * editor's address, which holds the server's secret.
 */
const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Game</title><body style="background:#000"><script>
addEventListener("message", async ({ data: { player, request }, ports: [port] }) => {
  const add = (tag, members) => document.head.append(Object.assign(document.createElement(tag), members));
  const imports = {};
  for (const [name, text] of player) {
    if (name.endsWith(".css")) add("style", { textContent: text });
    else imports["player/" + name] = URL.createObjectURL(new Blob([text], { type: "text/javascript" }));
  }
  add("script", { type: "importmap", textContent: JSON.stringify({ imports }) });
  try {
    await (await import("player/frame.js")).play(request, port);
  } catch (error) {
    port.postMessage({ type: "message", message: { level: "error", text: "The game did not start: " + error } });
    port.postMessage({ type: "ended" });
  }
}, { once: true });
</script>`;

let address: string | undefined;

/** The address of the frame's page. */
export function framePage(): string {
  return (address ??= URL.createObjectURL(new Blob([PAGE], { type: "text/html" })));
}

/** The text of each of the player's files that a game needs, as the frame's page takes it. */
export async function playerFor(pack: GamePack): Promise<Map<string, string>> {
  const lists = JSON.parse(await fetchText("files.json")) as Record<string, string[]>;
  const parts = Object.entries({ frame: true, ...needsOf(pack) }).filter(([, isNeeded]) => isNeeded);
  const names = [...new Set(parts.flatMap(([part]) => lists[part]))];
  const texts = await Promise.all(names.map(fetchText));
  const withMappedImports = (text: string): string =>
    text.replace(/(?<=["'`])\.\/([\w-]+\.js)(?=["'`])/g, (whole, name: string) =>
      names.includes(name) ? `player/${name}` : whole,
    );
  return new Map(names.map((name, at) => [name, withMappedImports(texts[at])]));
}

async function fetchText(name: string): Promise<string> {
  const response = await fetch(`player/${name}`);
  if (!response.ok) throw new Error(`The player's ${name} is missing from this build of Pozzo.`);
  return response.text();
}
