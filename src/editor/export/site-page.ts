/** The game's one data file, beside index.html. */
export const PACK_NAME = "game.pack";

/** The site's folder for the player's code. */
export const PLAYER_FOLDER = "pozzo-player";

/** Marks a page as an export's, which a later export may replace. */
export const GENERATOR_TAG = '<meta name="generator" content="Pozzo">';

/** What differs from one game's page to another's. */
export interface PageFacts {
  readonly name: string;
  /** The icon's file in the site. */
  readonly icon?: string;
  readonly packSize: number;
  /** Differs when the pack does, so that no browser plays an old one from its cache. */
  readonly packStamp: string;
  /** The player's files that are fetched at once. */
  readonly playerFiles: readonly string[];
}

const STYLE = `html, body, #game, #loading { position: fixed; inset: 0; margin: 0; overflow: hidden; }
body { background: #000; }
#loading { z-index: 1; display: flex; flex-direction: column; align-items: center; justify-content: center; gap: 20px;
  padding: 24px; background: #16181d; color: #e4e6eb; font: 16px/1.5 system-ui, sans-serif; text-align: center; }
#loading img { width: 96px; height: 96px; object-fit: contain; }
#loading h1 { margin: 0; font-size: 24px; font-weight: 600; }
#loading p { max-width: 36em; margin: 0; color: #ffb4ab; }
#loading progress { width: min(320px, 70vw); height: 6px; border: 0; border-radius: 3px; overflow: hidden;
  appearance: none; background: #30343d; }
#loading progress::-webkit-progress-bar { background: #30343d; }
#loading progress::-webkit-progress-value { background: #6ea8fe; }
#loading progress::-moz-progress-bar { background: #6ea8fe; }`;

/** Inline, since it reports the cases in which the player's own code never runs. */
const SCRIPT = `function showFailure(reason) {
  document.querySelector("#loading progress").hidden = true;
  document.querySelector("#loading p").textContent ||= "The game could not start. " + reason;
}
if (location.protocol === "file:")
  showFailure("Browsers do not run it from a file. Upload its folder to a web host, or run a web server there, such as: python3 -m http.server");
addEventListener("error", (event) => {
  if (event.target instanceof HTMLScriptElement) showFailure("Its code did not load. Check the connection, and reload the page.");
}, true);`;

/** The text of index.html. src/player/site.ts finds its parts by their ids. */
export function sitePage({ name, icon, packSize, packStamp, playerFiles }: PageFacts): string {
  const title = escapeHtml(name);
  const links = playerFiles.map(
    (file) =>
      `<link rel="${file.endsWith(".css") ? "stylesheet" : "modulepreload"}" href="${PLAYER_FOLDER}/${file}">`,
  );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
${GENERATOR_TAG}
<title>${title}</title>
<link rel="icon" href="${escapeHtml(icon ?? "data:,")}">
${links.join("\n")}
<style>
${STYLE}
</style>
</head>
<body>
<main id="game" data-name="${title}" data-pack="${PACK_NAME}?v=${packStamp}"></main>
<div id="loading">
${icon ? `<img src="${escapeHtml(icon)}" alt="">` : ""}
<h1>${title}</h1>
<progress aria-label="Loading" value="0" max="${packSize}"></progress>
<p role="alert"></p>
<noscript>This game needs JavaScript.</noscript>
</div>
<script>
${SCRIPT}
</script>
<script type="module" src="${PLAYER_FOLDER}/site.js"></script>
</body>
</html>
`;
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
