/** How long a download has to start before its bytes are let go. */
const DOWNLOAD_MS = 60_000;

/** The name of a zip, from a title that may have any characters. */
export function zipNameOf(title: string, fallback: string): string {
  return `${title.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "") || fallback}.zip`;
}

/** Hands a zip to the browser's downloads. */
export function downloadZip(name: string, bytes: Uint8Array): void {
  const href = URL.createObjectURL(new Blob([bytes as BlobPart], { type: "application/zip" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
}
