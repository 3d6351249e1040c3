import { emit } from "../core/connections";
import { engineClass, property } from "../core/declare";
import { WARNINGS } from "../core/node-state";
import { Node } from "../core/node";
import { INTERNAL_PROCESS, setInternalProcess } from "../core/node-lifecycle";
import { NOTIFIED } from "../core/object-state";
import { Signal } from "../core/signal";
import type { float, int } from "../variant/variant-type";

/** Counts down, and emits `timeout` once or again and again. */
@engineClass()
export class Timer extends Node {
  /** The seconds from the start to `timeout`. */
  @property({ range: "0.001,4096,0.001,or_greater,suffix:s" })
  accessor waitTime: float = 1;

  /** Whether it stops at the first `timeout`. */
  @property()
  accessor oneShot: boolean = false;

  /** Whether it starts when it is ready. In the scene that is being edited, it does not. */
  @property({ getter: "hasAutostart" })
  accessor autostart: boolean = false;

  /** While true, the time stands still. */
  @property({ stored: false, shown: false })
  accessor paused: boolean = false;

  #timeLeft = 0;

  /** The seconds that remain; 0 when stopped. */
  @property({ alias: true, shown: false })
  get timeLeft(): float {
    return this.#timeLeft;
  }

  /** Emitted when the time is up. */
  get timeout(): Signal {
    return new Signal(this, "timeout");
  }

  /** Starts from the beginning. A positive `seconds` becomes the `waitTime`. */
  start(seconds: float = -1): void {
    if (seconds > 0) this.waitTime = seconds;
    this.#timeLeft = Math.max(this.waitTime, Number.MIN_VALUE);
    setInternalProcess(this, true);
  }

  /** Stops, with no `timeout`. */
  stop(): void {
    this.#timeLeft = 0;
    setInternalProcess(this, false);
  }

  /** Whether it is not counting. */
  isStopped(): boolean {
    return this.#timeLeft === 0;
  }

  [NOTIFIED](what: int): void {
    super[NOTIFIED](what);
    if (what === Node.NOTIFICATION_READY && this.autostart) {
      const edited = this.getTree().editedSceneRoot;
      if (edited !== this && !edited?.isAncestorOf(this)) this.start();
    }
    if (what !== INTERNAL_PROCESS || this.paused) return;
    this.#timeLeft -= this.getProcessDeltaTime();
    if (this.#timeLeft > 0) return;
    if (this.oneShot) this.stop();
    else this.#timeLeft = Math.max(this.#timeLeft + this.waitTime, Number.MIN_VALUE);
    emit(this, "timeout");
  }

  [WARNINGS](): (string | false)[] {
    return [this.waitTime < 0.05 && "A wait this short depends on the frame rate. Use _process instead."];
  }
}
