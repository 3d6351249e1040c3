import { emit } from "../core/connections";
import { engineClass, property } from "../core/declare";
import { WARNINGS } from "../core/node-state";
import { Node } from "../core/node";
import {
  INTERNAL_PHYSICS_PROCESS,
  INTERNAL_PROCESS,
  PROCESSING,
  setInternalPhysicsProcess,
  setInternalProcess,
} from "../core/node-lifecycle";
import { NOTIFIED, PROPERTY_CHANGED } from "../core/object-state";
import { Signal } from "../core/signal";
import type { float, int } from "../variant/variant-type";

/** Counts down, and emits `timeout` once or again and again. */
@engineClass()
export class Timer extends Node {
  /** It counts at each physics step. */
  static readonly TIMER_PROCESS_PHYSICS = 0;
  /** It counts at each frame. */
  static readonly TIMER_PROCESS_IDLE = 1;

  /** Whether it counts in physics steps or in frames. */
  @property({ choices: "Physics,Idle", setter: "setTimerProcessCallback", getter: "getTimerProcessCallback" })
  accessor processCallback: int = 1;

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

  /** Whether it goes by the clock, whatever `Engine.timeScale` is. */
  @property({ getter: "isIgnoringTimeScale" })
  accessor ignoreTimeScale: boolean = false;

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
    this.#askForTurns();
  }

  /** Stops, with no `timeout`. */
  stop(): void {
    this.#timeLeft = 0;
    this.#askForTurns();
  }

  /** Whether it is not counting. */
  isStopped(): boolean {
    return this.#timeLeft === 0;
  }

  #askForTurns(): void {
    const isInPhysics = this.processCallback === Timer.TIMER_PROCESS_PHYSICS;
    setInternalProcess(this, !this.isStopped() && !isInPhysics);
    setInternalPhysicsProcess(this, !this.isStopped() && isInPhysics);
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === "process_callback") this.#askForTurns();
  }

  [NOTIFIED](what: int): void {
    super[NOTIFIED](what);
    if (what === Node.NOTIFICATION_READY && this.autostart) {
      const edited = this.getTree().editedSceneRoot;
      if (edited !== this && !edited?.isAncestorOf(this)) this.start();
    }
    if ((what !== INTERNAL_PROCESS && what !== INTERNAL_PHYSICS_PROCESS) || this.paused) return;
    const delta = what === INTERNAL_PROCESS ? this.getProcessDeltaTime() : this.getPhysicsProcessDeltaTime();
    this.#timeLeft -= this.ignoreTimeScale ? this.getTree()[PROCESSING].clockDelta : delta;
    if (this.#timeLeft > 0) return;
    if (this.oneShot) this.stop();
    else this.#timeLeft = Math.max(this.#timeLeft + this.waitTime, Number.MIN_VALUE);
    emit(this, "timeout");
  }

  [WARNINGS](): (string | false)[] {
    return [this.waitTime < 0.05 && "A wait this short depends on the frame rate. Use _process instead."];
  }
}
