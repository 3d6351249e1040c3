import type { Dispose } from "../../core/listeners";
import type { Owner } from "../../core/owner";
import { ReactControl } from "../../editor/api";
import type { Editor } from "../../editor/editor";
import { HELP_SCREEN } from "../../editor/main-screens";
import type { ApiReference } from "../../editor/scripts/api-reference";
import { Control } from "../../scene";
import type { Topic } from "../../shell/shared/documentation";
import { hasOpenDialog, showDialog } from "../../ui";
import { HelpView } from "./help-view";
import { Reference } from "./reference";
import { SearchDialog } from "./search-dialog";
import { Trail } from "./trail";
import "./class-reference.css";

/** Downloads the reference from where the page came from. `owner` holds the screen. */
export async function loadHelpScreen(editor: Editor, owner: Owner): Promise<HelpScreen> {
  const response = await fetch(new URL("types/reference.json", document.baseURI));
  if (!response.ok) throw new Error(`The server answered with status ${response.status}.`);
  return new HelpScreen(editor, owner, new Reference((await response.json()) as ApiReference));
}

/** A main screen that has its tab from when a topic is opened until it is closed. */
export class HelpScreen {
  readonly #panel = Object.assign(new ReactControl(), {
    visible: false,
    sizeFlagsVertical: Control.SIZE_EXPAND_FILL,
  });
  readonly #trail = new Trail();
  #removeTab: Dispose | undefined;
  #screenBefore = "3D";

  constructor(
    private readonly editor: Editor,
    private readonly owner: Owner,
    private readonly reference: Reference,
  ) {
    editor.screens.container.addChild(this.#panel);
    owner.hold(() => this.#panel.free());
  }

  open(topic: Topic): void {
    const { screens, points } = this.editor;
    this.#trail.visit(this.reference.locate(topic));
    if (screens.current && screens.current.name !== HELP_SCREEN) this.#screenBefore = screens.current.name;
    this.#removeTab ??= points.mainScreens.add(this.owner, {
      name: HELP_SCREEN,
      makeVisible: (it) => this.#show(it),
    });
    screens.select(HELP_SCREEN);
  }

  /** Asks what to open. */
  async search(initial: string): Promise<void> {
    // The key may have been pressed again while this was loading.
    if (hasOpenDialog()) return;
    const topic = await showDialog<Topic>((close) => (
      <SearchDialog reference={this.reference} {...{ initial, close }} />
    ));
    if (topic) this.open(topic);
  }

  canGo(step: number): boolean {
    return this.#panel.visible && this.#trail.canGo(step);
  }

  go(step: number): void {
    this.#trail.go(step);
  }

  #show(visible: boolean): void {
    const { editor, reference } = this;
    this.#panel.visible = visible;
    this.#panel.element = visible ? (
      <HelpView {...{ editor, reference }} trail={this.#trail} close={() => this.#close()} />
    ) : null;
  }

  #close(): void {
    this.editor.screens.select(this.#screenBefore);
    this.#removeTab?.();
    this.#removeTab = undefined;
    this.#show(false);
  }
}
