import type { Download } from "../../project/registry-link";
import { API_FOLDER, type Call, CALL_METHODS, OUTCOME_HEADER, type Outcome, SIZE_HEADER } from "./protocol";

/** The cause given when the server cannot be reached. */
export const UNREACHABLE = "Pozzo's server is not answering. Start it again";

type Query = Record<string, string>;

/** Makes the protocol's HTTP calls. `action` completes "Cannot …" in the error of a call that fails. */
export class ServerCalls {
  readonly #base: URL;

  constructor(base: URL) {
    this.#base = base;
  }

  /** The answer's bytes, or null if the file is missing. */
  async bytes(call: Call, action: string, query: Query = {}, body?: Blob): Promise<Uint8Array | null> {
    let response: Response;
    let bytes: Uint8Array;
    try {
      // Under the page's own no-referrer policy, some browsers would send a POST's Origin as "null".
      const init = { method: CALL_METHODS[call], body, referrerPolicy: "same-origin" } as const;
      response = await fetch(this.#url(call, query), init);
      bytes = new Uint8Array(await response.arrayBuffer());
    } catch (error) {
      throw new Error(`Cannot ${action}: ${UNREACHABLE}.`, { cause: error });
    }
    const outcome = response.headers.get(OUTCOME_HEADER);
    return isDone(outcome, action, () => new TextDecoder().decode(bytes)) ? bytes : null;
  }

  /** The answer as it arrives, or null if there is no such thing. */
  async stream(call: Call, action: string, query: Query, signal?: AbortSignal): Promise<Download | null> {
    const response = await fetch(this.#url(call, query), { signal }).catch((error: unknown) => {
      throw new Error(`Cannot ${action}: ${UNREACHABLE}.`, { cause: error });
    });
    const outcome = response.headers.get(OUTCOME_HEADER);
    const message = outcome === "done" ? "" : await response.text();
    if (!isDone(outcome, action, () => message)) return null;
    return { body: response.body!, size: Number(response.headers.get(SIZE_HEADER)) || undefined };
  }

  /** The answer, parsed. */
  async json<T>(call: Call, action: string, query?: Query, body?: Blob): Promise<T> {
    return JSON.parse(new TextDecoder().decode((await this.bytes(call, action, query, body)) ?? undefined));
  }

  /** The answer's text, or null if the file is missing. Blocks until it arrives. */
  textNow(call: Call, action: string, query: Query): string | null {
    const request = new XMLHttpRequest();
    request.open(CALL_METHODS[call], this.#url(call, query), false);
    try {
      request.send();
    } catch (error) {
      throw new Error(`Cannot ${action}: ${UNREACHABLE}.`, { cause: error });
    }
    const text = request.responseText;
    return isDone(request.getResponseHeader(OUTCOME_HEADER), action, () => text) ? text : null;
  }

  #url(call: Call, query: Query): URL {
    return new URL(`${API_FOLDER}${call}?${new URLSearchParams(query)}`, this.#base);
  }
}

function isDone(outcome: string | null, action: string, message: () => string): boolean {
  switch (outcome as Outcome | null) {
    case "done":
      return true;
    case "missing":
      return false;
    case "failed":
      throw new Error(message());
    default:
      throw new Error(`Cannot ${action}: the server refused. Open the address that pozzo printed.`);
  }
}
