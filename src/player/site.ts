// The entry of an exported game. Its page is made by src/editor/export/site-page.ts.

import { messageOf } from "../format/problem";
import { decodePack } from "../scripting/pack-file";
import { startGame } from "./game";
import { storedUserFiles } from "./stored-user-files";

/** Defined by the page. */
declare function showFailure(reason: string): void;

/** The bar's maximum is the pack's size, which a compressing server's Content-Length is not. */
async function download(address: string, bar: HTMLProgressElement): Promise<Uint8Array> {
  const response = await fetch(address).catch(() => {
    throw new Error("Its data did not load. Check the connection, and reload the page.");
  });
  if (!response.ok || !response.body)
    throw new Error(`The server answered ${response.status} for ${address.split("?")[0]}.`);
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, next) {
      bar.value += chunk.length;
      next.enqueue(chunk);
    },
  });
  return new Uint8Array(await new Response(response.body.pipeThrough(counter)).arrayBuffer());
}

async function play(): Promise<void> {
  const element = document.getElementById("game")!;
  const loading = document.getElementById("loading")!;
  const pack = decodePack(await download(element.dataset.pack!, loading.querySelector("progress")!));
  await startGame(pack, { element, ...storedUserFiles(element.dataset.name!) });
  loading.remove();
}

play().catch((error: unknown) => {
  console.error(error);
  showFailure(messageOf(error));
});
