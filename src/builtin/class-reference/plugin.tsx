import { EditorPlugin } from "../../editor/api";
import { currentEditor } from "../../editor/current-editor";
import { HELP_SCREEN, SCRIPT_SCREEN } from "../../editor/main-screens";
import { OWNER } from "../../editor/plugins/plugin-owner";
import { attempt } from "../../shell/shared/attempt";
import { OPEN_DOCUMENTATION, type Topic } from "../../shell/shared/documentation";
import type { HelpScreen } from "./help-screen";

/** The Help menu's class reference. All but these commands is downloaded when one of them first runs. */
export class ClassReferencePlugin extends EditorPlugin {
  #loading: Promise<HelpScreen> | undefined;
  #screen: HelpScreen | undefined;

  _enterTree(): void {
    const editor = currentEditor();
    this.addCommand({
      id: "help.search",
      label: "Search Help…",
      shortcuts: ["F1"],
      menu: { name: "Help", order: 0 },
      run: async () => {
        const query = this.#selectedWord();
        const screen = await this.#load();
        void attempt(() => screen.search(query));
      },
    });
    this.addCommand({
      id: "help.classes",
      label: "Class Reference",
      menu: { name: "Help", order: 10 },
      run: async () => (await this.#load()).open({ page: "" }),
    });
    this.addCommand({
      id: OPEN_DOCUMENTATION,
      label: "Open Documentation",
      menu: { name: "Help", order: 20 },
      run: async (topic?: object) => {
        const inspected = { page: editor.inspection.objects[0]?.getClass() ?? "" };
        (await this.#load()).open((topic as Topic | undefined) ?? inspected);
      },
    });
    for (const [word, shortcut, step] of [
      ["Back", "Alt+Left", -1],
      ["Forward", "Alt+Right", 1],
    ] as const)
      this.addCommand({
        id: `help.${word.toLowerCase()}`,
        label: `Help: Go ${word}`,
        shortcuts: [shortcut],
        screen: HELP_SCREEN,
        isEnabled: () => !!this.#screen?.canGo(step),
        run: () => this.#screen!.go(step),
      });
  }

  #load(): Promise<HelpScreen> {
    const editor = currentEditor();
    return (this.#loading ??= editor.track(async () => {
      try {
        const { loadHelpScreen } = await import("./help-screen");
        return (this.#screen = await loadHelpScreen(editor, this[OWNER]));
      } catch (cause) {
        this.#loading = undefined;
        throw new Error("The class reference did not load. Check that Pozzo is still running.", { cause });
      }
    }));
  }

  #selectedWord(): string {
    const { screens, documents } = currentEditor();
    const opened = screens.current?.name === SCRIPT_SCREEN ? documents.current : undefined;
    const selected = opened?.text.substring(opened.selection.anchor, opened.selection.head) ?? "";
    return /^[\w.]+$/.test(selected) ? selected : "";
  }
}
