import { Listeners } from "../../core/listeners";
import { withAdvice } from "../../editor/advice";
import { executeCommand } from "../../editor/commands";
import type { Editor } from "../../editor/editor";
import { type FromGame, type PlayRequest, type ToGame } from "../../player/frame-protocol";
import type { GameMessage } from "../../player/game-host";
import { storePathOf, USER, userFolder } from "../../project/api/script-files";
import type { FileChanges } from "../../project/file-store";
import { buildForPlay } from "./build-step";
import { framePage, playerFor } from "./frame-page";
import { packForPlay, packOf, savedUserFiles } from "./play-pack";

/** One run of a game. */
interface Run {
  readonly port: MessagePort;
  readonly frame: HTMLIFrameElement;
  isStarted: boolean;
}

/** Plays the project in a sandboxed frame, and is the game's debugger. */
export class Playing {
  readonly changed = new Listeners();
  /** Holds the frame. Moving it in the page would start the frame anew. */
  readonly element = Object.assign(document.createElement("div"), { className: "pz-play-frame" });
  isPaused = false;
  showsShapes = false;
  #run: Run | undefined;
  #updates: Promise<void> = Promise.resolve();

  constructor(private readonly editor: Editor) {}

  get isRunning(): boolean {
    return !!this.#run;
  }

  /** Whether the game is running and its first scene is ready. */
  get isStarted(): boolean {
    return !!this.#run?.isStarted;
  }

  /** Stops what is running, and plays a scene. */
  async play(scene: string): Promise<void> {
    const { port1: port, port2 } = new MessageChannel();
    const frame = document.createElement("iframe");
    this.#end();
    const run = (this.#run = { port, frame, isStarted: false });
    this.editor.playedScene = scene;
    this.changed.notify();
    try {
      await buildForPlay(this.editor);
      const [pack, userFiles] = await Promise.all([
        packForPlay(this.editor, scene),
        savedUserFiles(this.editor),
      ]);
      const player = await playerFor(pack);
      if (this.#run !== run) return;
      const request: PlayRequest = { pack, scene, userFiles, keys: [...this.#keys.keys()] };
      port.onmessage = ({ data }: MessageEvent<FromGame>) => this.#hear(run, data);
      frame.sandbox.add("allow-scripts", "allow-pointer-lock");
      Object.assign(frame, { title: "Game", allow: "gamepad *; autoplay *", referrerPolicy: "no-referrer" });
      frame.src = framePage();
      const begin = (): void => {
        frame.contentWindow!.postMessage({ player, request }, "*", [port2]);
        this.focus();
      };
      frame.addEventListener("load", begin, { once: true });
      this.element.append(frame);
      if (this.showsShapes) this.#send({ type: "shapes", isShown: true });
    } catch (error) {
      if (this.#run === run) this.stop();
      throw error;
    }
  }

  /** It asks nothing of the game, so it also ends one that hangs. */
  stop(): void {
    this.#end();
    this.changed.notify();
  }

  /** Gives the game the keyboard. */
  focus(): void {
    this.#run?.frame.focus();
  }

  togglePause(): void {
    this.#send({ type: "suspend", isSuspended: (this.isPaused = !this.isPaused) });
    this.changed.notify();
    if (!this.isPaused) this.focus();
  }

  step(): void {
    this.#send({ type: "step" });
  }

  toggleShapes(): void {
    this.#send({ type: "shapes", isShown: (this.showsShapes = !this.showsShapes) });
    this.changed.notify();
  }

  /** Gives the running game the files that were saved. */
  takeChanges({ changed }: FileChanges): void {
    const run = this.#run;
    const paths = changed.filter(({ kind }) => kind === "file").map(({ path }) => path);
    if (!run || !paths.length) return;
    this.#updates = this.#updates
      .then(() => packOf(this.editor, paths))
      .then((pack) => run.port.postMessage({ type: "update", changed: pack } satisfies ToGame))
      .catch((error: unknown) => this.editor.report(error));
  }

  /** Tells the running game which keys are Play's now. */
  takeKeys(): void {
    this.#send({ type: "keys", keys: [...this.#keys.keys()] });
  }

  /** The ids of Play's commands, by shortcut. */
  get #keys(): Map<string, string> {
    const { points, settings } = this.editor;
    const own = points.commands.items.filter(({ id }) => id.startsWith("run."));
    return new Map(own.flatMap((it) => settings.keymap.of(it).map((key) => [key, it.id] as const)));
  }

  #end(): void {
    this.#run?.port.close();
    this.#run?.frame.remove();
    this.#run = this.editor.playedScene = undefined;
    this.isPaused = false;
  }

  #send(message: ToGame): void {
    this.#run?.port.postMessage(message);
  }

  #hear(run: Run, data: FromGame): void {
    if (this.#run !== run) return;
    if (data.type === "message") this.#print(data.message);
    else if (data.type === "keep") this.#keep(String(data.name), data.bytes);
    else if (data.type === "key") this.#press(data.key);
    else if (data.type === "ended") this.stop();
    else {
      run.isStarted = true;
      this.changed.notify();
    }
  }

  #print({ level, text, trace = [] }: GameMessage): void {
    this.editor.output.add({
      level: level === "error" || level === "warning" ? level : "info",
      text: level === "error" ? withAdvice(String(text)) : String(text),
      trace: trace.map(({ path, line, column }) => ({ path: String(path), line: +line, column: +column })),
    });
  }

  #keep(name: string, bytes: unknown): void {
    const { now } = this.editor.project.files;
    const path = storePathOf(USER + name);
    if (!path?.startsWith(`${userFolder()}/`)) return;
    if (bytes instanceof Uint8Array) now.write(path, bytes);
    else if (now.kindOf(path) === "file") now.remove(path);
  }

  #press(key: string): void {
    const id = this.#keys.get(key);
    if (id) executeCommand(this.editor, id).catch((error: unknown) => this.editor.report(error));
  }
}
