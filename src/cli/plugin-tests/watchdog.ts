import inspector from "node:inspector";
import { Worker } from "node:worker_threads";

/** Enough for the loop guard and a test's own time limit to have their turn first, even on a busy machine. */
const GRACE_SECONDS = 30;

const WATCH = `
  let timer;
  process.getBuiltinModule("node:worker_threads").parentPort.on("message", (step) => {
    clearTimeout(timer);
    if (step) timer = setTimeout(() => {
      process.getBuiltinModule("node:fs").writeSync(1, step.report);
      process.kill(process.pid, "SIGKILL");
    }, step.seconds * 1000);
  });`;

/** Ends the process, from another thread, when it is stuck where no timer can fire, as in a regular expression. */
export class Watchdog {
  readonly #worker = new Worker(WATCH, { eval: true });

  constructor() {
    this.#worker.unref();
  }

  /** Runs a step. If that outlasts its seconds by far, its name is printed before the process ends. */
  readonly watch = async <Result>(
    name: string,
    seconds: number,
    step: () => Promise<Result>,
  ): Promise<Result> => {
    const report = `  ✗ ${name}\n      error: It is stuck in code that cannot be interrupted, so the run ends here.\n`;
    // A breakpoint may hold a step for any time.
    if (!inspector.url()) this.#worker.postMessage({ report, seconds: seconds + GRACE_SECONDS });
    try {
      return await step();
    } finally {
      this.#worker.postMessage(null);
    }
  };
}
