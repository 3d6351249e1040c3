import { createHash, timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";

/** The only address that the server listens on. */
export const LOOPBACK = "127.0.0.1";

/** Sent with every answer. The address holds the secret, so no other site may learn it or embed the page. */
export const GUARD_HEADERS = {
  "Referrer-Policy": "no-referrer",
  "Content-Security-Policy": "frame-ancestors 'none'",
  "X-Frame-Options": "DENY",
  "X-Content-Type-Options": "nosniff",
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Resource-Policy": "same-origin",
};

/** Why a request or WebSocket is refused, in words for whoever sent it, or null if it may proceed. */
export function refusalOf(request: IncomingMessage, secret: string): string | null {
  const { host = "", origin } = request.headers;
  // Another site can point its own name at this machine, but cannot change the name that the browser sends.
  const ownHosts = [LOOPBACK, "localhost"].map(
    (name) => new URL(`http://${name}:${request.socket.localPort}`).host,
  );
  if (!ownHosts.includes(host)) return `Pozzo answers only at ${ownHosts.join(" and ")}.`;
  if (origin !== undefined && origin !== `http://${host}`) return "Pozzo does not answer other pages.";
  const offered = /^\/([^/?]*)/.exec(request.url ?? "")?.[1] ?? "";
  if (timingSafeEqual(digest(offered), digest(secret))) return null;
  return (
    "This is a Pozzo editor, but the address lacks its secret, or has another project's.\n" +
    "Open the whole address that pozzo printed in the terminal."
  );
}

// Digests are of equal length, whatever was offered.
function digest(text: string): Buffer {
  return createHash("sha256").update(text).digest();
}
