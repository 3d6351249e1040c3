import { messageOf } from "../../../format/problem";
import { joinBytes } from "../../../variant/bytes";
import { PLUGIN_LIMITS } from "../plugin-package";
import type { Work } from "../work";
import type { RegistryLink, RegistryRequest } from "../../../project/registry-link";

/** How long a registry may send nothing. */
export const PATIENCE_SECONDS = 20;

/** The strongest first. */
const HASHES = { sha512: "SHA-512", sha384: "SHA-384", sha256: "SHA-256", sha1: "SHA-1" };

/** Fetches an answer whole, with progress. Null if the registry has no such thing. */
export async function download(
  link: RegistryLink,
  request: RegistryRequest,
  label: string,
  work: Work,
): Promise<Uint8Array<ArrayBuffer> | null> {
  work.signal?.throwIfAborted();
  const stop = new AbortController();
  const cancel = (): void => stop.abort(work.signal?.reason);
  work.signal?.addEventListener("abort", cancel);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const wait = (): void => {
    clearTimeout(timer);
    const giveUp = (): void =>
      stop.abort(new Error(`The registry sent nothing for ${PATIENCE_SECONDS} seconds.`));
    timer = setTimeout(giveUp, PATIENCE_SECONDS * 1000);
  };
  try {
    wait();
    work.report?.(`Fetching ${label}`);
    const answer = await link.get(request, stop.signal);
    if (!answer) return null;
    const chunks: Uint8Array[] = [];
    let received = 0;
    const write = (chunk: Uint8Array): void => {
      wait();
      chunks.push(chunk);
      received += chunk.length;
      if (received > PLUGIN_LIMITS.megabytes * 1e6)
        stop.abort(new Error(`${label} was refused: it is larger than ${PLUGIN_LIMITS.megabytes} MB.`));
      work.report?.(`Fetching ${label}`, answer.size && Math.min(received / answer.size, 1));
    };
    await answer.body
      .pipeTo(new WritableStream({ write }), { signal: stop.signal })
      .catch((error: unknown) => {
        throw new Error(`The download of ${label} broke off (${messageOf(error)}).`, { cause: error });
      });
    return joinBytes(chunks);
  } catch (error) {
    throw stop.signal.aborted ? stop.signal.reason : error;
  } finally {
    clearTimeout(timer);
    work.signal?.removeEventListener("abort", cancel);
  }
}

/** Throws unless the bytes have the strongest hash of an `integrity`, or failing that the older `shasum`. */
export async function checkIntegrity(
  bytes: Uint8Array<ArrayBuffer>,
  { integrity, shasum }: { integrity: string; shasum: string },
  label: string,
): Promise<void> {
  const given = integrity.split(/\s+/).map((it) => it.replace(/\?.*/, ""));
  const named = Object.entries(HASHES).find(([name]) => given.some((it) => it.startsWith(`${name}-`)));
  if (!named && !shasum) throw new Error(`${label} was refused: the registry gives no hash to check it by.`);
  const digest = [...new Uint8Array(await crypto.subtle.digest(named?.[1] ?? HASHES.sha1, bytes))];
  const isSound = named
    ? given.includes(`${named[0]}-${btoa(String.fromCharCode(...digest))}`)
    : shasum.toLowerCase() === digest.map((byte) => byte.toString(16).padStart(2, "0")).join("");
  if (!isSound) throw new Error(`${label} was refused: the download does not match its integrity hash.`);
}
