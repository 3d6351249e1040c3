import { shortcutOf } from "../backends/input/shortcut-text";
import { reportFault } from "../core/owner";
import { LiveScripts } from "../scripting/live-scripts";
import { type FromGame, type PlayRequest, type ToGame } from "./frame-protocol";
import { startGame } from "./game";
import type { GameMessage } from "./game-host";

/** More would keep the editor too busy to stop the game. */
const MESSAGES_A_SECOND = 400;

/** Plays a game in the editor's sandboxed frame. `port` is its only way out. */
export async function play({ pack, scene, userFiles, keys }: PlayRequest, port: MessagePort): Promise<void> {
  const send = (message: FromGame): void => port.postMessage(message);
  let held: string | undefined;
  const passKey = (event: KeyboardEvent): void => {
    // A function key counts even while the player holds Shift to run.
    const key = [shortcutOf(event), /^F\d+$/.exec(event.key)?.[0]].find((it) => it && keys.includes(it));
    const isModified = event.ctrlKey || event.metaKey || event.altKey || event.shiftKey;
    // A key that ends this frame acts when all of it has come up, so that the browser is not left with half a press.
    if (event.type === "keyup" && held && !(isModified && /.\+./.test(held))) {
      send({ type: "key", key: held });
      held = undefined;
    }
    if (!key) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (event.type === "keydown") held = key;
  };
  for (const type of ["keydown", "keyup"] as const) addEventListener(type, passKey, { capture: true });
  try {
    const game = await startGame(pack, {
      element: document.body,
      scene,
      userFiles,
      isPreview: true,
      Scripts: LiveScripts,
      keepUserFile: (name, bytes) => send({ type: "keep", name, bytes }),
      report: limited((message) => send({ type: "message", message })),
      quit: () => send({ type: "ended" }),
    });
    port.onmessage = ({ data }: MessageEvent<ToGame>) => {
      if (data.type === "suspend") game.setSuspended(data.isSuspended);
      else if (data.type === "step") game.step();
      else if (data.type === "keys") keys = data.keys;
      else if (data.type === "shapes") game.showCollisionShapes(data.isShown);
      else game.update(data.changed);
    };
    send({ type: "started" });
  } catch (error) {
    reportFault(error);
    send({ type: "ended" });
  }
}

function limited(report: (message: GameMessage) => void): (message: GameMessage) => void {
  let second = { start: 0, count: 0 };
  return (message) => {
    if (performance.now() - second.start > 1000) second = { start: performance.now(), count: 0 };
    if (++second.count <= MESSAGES_A_SECOND) return report(message);
    const text = `The game prints over ${MESSAGES_A_SECOND} lines a second. The rest are left out.`;
    if (second.count === MESSAGES_A_SECOND + 1) report({ level: "warning", text, trace: [] });
  };
}
