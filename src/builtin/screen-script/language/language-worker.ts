import { messageOf } from "../../../format/problem";
import { ScriptService } from "./script-service";

/** A call of one of the service's methods. */
export interface Question {
  readonly id: number;
  readonly method: keyof ScriptService;
  readonly args: unknown[];
}

export interface Answer {
  readonly id: number;
  readonly result?: unknown;
  readonly error?: string;
}

const service = new ScriptService();

addEventListener("message", ({ data: { id, method, args } }: MessageEvent<Question>) => {
  try {
    postMessage({ id, result: Reflect.apply(service[method], service, args) } satisfies Answer);
  } catch (error) {
    postMessage({ id, error: messageOf(error) } satisfies Answer);
  }
});
