import { derive } from "../../core/changes";
import type { Dispose } from "../../core/listeners";
import type { Node } from "../../core/node";
import { guarded } from "../../core/owner";
import { callVirtual, codeOwnerOf, hasVirtual } from "../../core/user-code";
import { ConfigText } from "../../format/config-text";
import { writeValue } from "../../format/write-value";
import { ConfigFile } from "../../project/api/config-file";
import { WorkspaceFile } from "../../project/workspace-file";
import type { Editor } from "../editor";
import type { EditedScene } from "../scenes/edited-scene";

/** In Godot's text syntax, by plugin. A scene's state is under `<plugin> <scene>`. */
interface Saved {
  layouts: Record<string, string | undefined>;
  states: Record<string, string | undefined>;
}

/** Keeps what plugins want to remember through reloads and restarts. It is held as text, which pins none of their code. */
export class PluginState {
  readonly #editor: Editor;
  readonly #file: WorkspaceFile<Saved>;
  #saved: Saved = { layouts: {}, states: {} };

  constructor(editor: Editor) {
    this.#editor = editor;
    this.#file = new WorkspaceFile(editor.project.files.store, "plugin-state", 1);
  }

  async load(): Promise<void> {
    this.#saved = { ...this.#saved, ...(await this.#file.read()) };
  }

  /** Carries each plugin's state from one scene tab to the next, until the result is called. */
  follow(): Dispose {
    return this.#editor.scenes.events.add((event, scene) => {
      if (event === "hiding" || event === "saved") this.rememberAll();
      if (event === "shown") for (const plugin of this.#plugins) this.#restoreState(plugin, scene!);
    });
  }

  /** Gives a plugin that has just started what it, or the one before it, wanted to remember. */
  restore(plugin: Node): void {
    const text = this.#saved.layouts[plugin.name];
    const config = new ConfigFile();
    if (text && !config.parse(text)) derive(() => callVirtual(plugin, "_setWindowLayout", config));
    const { current } = this.#editor.scenes;
    if (current && this.#saved.states[keyOf(plugin, current)]) this.#restoreState(plugin, current);
  }

  /** Asks a plugin what it wants to remember. */
  remember(plugin: Node): void {
    const { scenes, host } = this.#editor;
    if (!hasVirtual(plugin, "_getWindowLayout") && !hasVirtual(plugin, "_getState")) return;
    guarded(codeOwnerOf(plugin), () => {
      const config = new ConfigFile();
      derive(() => callVirtual(plugin, "_getWindowLayout", config));
      this.#saved.layouts[plugin.name] = config.encodeToText() || undefined;
      const state = scenes.current && derive(() => callVirtual(plugin, "_getState"));
      if (state) this.#saved.states[keyOf(plugin, scenes.current!)] = writeValue(state);
    });
    if (!host.hasWindow) return;
    const ofFiles = (): Saved["states"] =>
      Object.fromEntries(Object.entries(this.#saved.states).filter(([key]) => key.includes(" res://")));
    this.#file.writeSoon(() => ({ layouts: this.#saved.layouts, states: ofFiles() }));
  }

  rememberAll(): void {
    for (const plugin of this.#plugins) this.remember(plugin);
  }

  get #plugins(): Node[] {
    return this.#editor.pluginHolder.getChildren();
  }

  #restoreState(plugin: Node, scene: EditedScene): void {
    const text = this.#saved.states[keyOf(plugin, scene)];
    derive(() =>
      guarded(codeOwnerOf(plugin), () =>
        text
          ? callVirtual(
              plugin,
              "_setState",
              new ConfigText({ path: "plugin state", text: `state=${text}` }).get("", "state"),
            )
          : callVirtual(plugin, "_clear"),
      ),
    );
  }
}

function keyOf(plugin: Node, scene: EditedScene): string {
  return `${plugin.name} ${scene.path || scene.id}`;
}
