import { emit } from "../../core/connections";
import { engineClass, property } from "../../core/declare";
import { Engine } from "../../core/engine";
import { Node } from "../../core/node";
import { NOTIFIED } from "../../core/object-state";
import type { Ticker } from "../../core/processing";
import { PROCESSING } from "../../core/node-lifecycle";
import { Signal } from "../../core/signal";
import { type int, type NodePath, Rect2 } from "../../variant";
import { Node2D } from "./node-2d";

const SEEN = Symbol("seen");

/** Tells when a rectangle comes into the game's view and when it leaves, for example to free a stray bullet. */
@engineClass()
export class VisibleOnScreenNotifier2D extends Node2D {
  #isOnScreen = false;
  #watch: Ticker | undefined;

  /** The area that is watched, in the node's own coordinates. */
  @property()
  accessor rect: Rect2 = new Rect2(-10, -10, 20, 20);

  /** Emitted at the end of the frame in which any of `rect` comes into view. */
  get screenEntered(): Signal {
    return new Signal(this, "screen_entered");
  }

  /** Emitted at the end of the frame in which all of `rect` has left the view, or the node is hidden. */
  get screenExited(): Signal {
    return new Signal(this, "screen_exited");
  }

  /** Whether any of `rect` was in view at the end of the last frame. */
  isOnScreen(): boolean {
    return this.#isOnScreen;
  }

  [SEEN]?(isOnScreen: boolean): void;

  [NOTIFIED](what: int): void {
    super[NOTIFIED](what);
    if (what === Node.NOTIFICATION_EXIT_TREE) [this.#watch, this.#isOnScreen] = [undefined, false];
    if (what !== Node.NOTIFICATION_ENTER_TREE || Engine.isEditorHint()) return;
    // A ticker goes on while the node cannot process, as when an enabler has disabled its own parent.
    const watch: Ticker = {
      tick: (_, isPhysics) => {
        if (this.#watch === watch && !isPhysics) this.#look();
        return this.#watch === watch;
      },
    };
    this.getTree()[PROCESSING].addTicker((this.#watch = watch));
    this[SEEN]?.(false);
  }

  #look(): void {
    const view = this.getViewport()?.getVisibleRect();
    const isOnScreen =
      this.isVisibleInTree() && !!view?.intersects(this.getGlobalTransformWithCanvas().mul(this.rect), true);
    if (isOnScreen === this.#isOnScreen) return;
    this.#isOnScreen = isOnScreen;
    this[SEEN]?.(isOnScreen);
    emit(this, isOnScreen ? "screen_entered" : "screen_exited");
  }
}

/** Lets another node process only while a rectangle is in the game's view. */
@engineClass()
export class VisibleOnScreenEnabler2D extends VisibleOnScreenNotifier2D {
  /** In view, the node gets `PROCESS_MODE_INHERIT`. */
  static readonly ENABLE_MODE_INHERIT = 0;
  /** In view, the node gets `PROCESS_MODE_ALWAYS`. */
  static readonly ENABLE_MODE_ALWAYS = 1;
  /** In view, the node gets `PROCESS_MODE_WHEN_PAUSED`. */
  static readonly ENABLE_MODE_WHEN_PAUSED = 2;

  /** The process mode that the node has while in view. */
  @property({ group: "Enabling", choices: "Inherit,Always,When Paused" })
  accessor enableMode: int = 0;

  /** The node that is switched on and off: by default, the parent. */
  @property({ group: "Enabling" })
  accessor enableNodePath: NodePath = "..";

  [SEEN](isOnScreen: boolean): void {
    const node = this.enableNodePath ? this.getNodeOrNull(this.enableNodePath) : null;
    const modes = [Node.PROCESS_MODE_INHERIT, Node.PROCESS_MODE_ALWAYS, Node.PROCESS_MODE_WHEN_PAUSED];
    if (node)
      node.processMode = isOnScreen ? (modes[this.enableMode] ?? modes[0]) : Node.PROCESS_MODE_DISABLED;
  }
}
