import { type KeyboardEvent, type ReactElement, useState } from "react";
import { isChord, shortcutOf } from "../../backends/input/shortcut-text";
import type { Editor } from "../../editor/editor";
import type { Command } from "../../editor/extension-points";
import { whyReserved } from "../../editor/shortcuts/reserved-keys";
import { IS_MAC, shortcutLabel, TEXT_PANEL } from "../../shell/shortcuts";
import { Banner, FormDialog, showDialog } from "../../ui";
import { rivalsFor } from "./shortcut-rows";

/** Asks for a key, and gives it to a command: in place of `old`, or beside its others. A clashing command loses it. */
export async function recordShortcut(editor: Editor, command: Command, old?: string): Promise<void> {
  const key = await showDialog<string>((close) => <RecordDialog {...{ editor, command, close }} />);
  if (!key) return;
  const { keymap } = editor.settings;
  for (const { command: other, clashes } of rivalsFor(editor, command, key, key)) {
    const others = keymap.of(other).filter((it) => it !== key);
    if (clashes) keymap.set(other, others);
  }
  const keys = keymap.of(command);
  keymap.set(command, old ? keys.map((it) => (it === old ? key : it)) : [...keys, key]);
}

function whyRefused(command: Command, key: string): string | undefined {
  const types = command.panel === TEXT_PANEL && !isChord(key);
  const advice = `Hold ${shortcutLabel("Ctrl")} or ${shortcutLabel("Alt")} with it.`;
  return whyReserved(key, IS_MAC) ?? (types ? `${key} is needed to edit the text. ${advice}` : undefined);
}

function RecordDialog({
  editor,
  command,
  close,
}: {
  editor: Editor;
  command: Command;
  close(key?: string): void;
}): ReactElement {
  const [key, setKey] = useState<string>();
  const name = shortcutLabel(key) ?? "";
  const refusal = key && whyRefused(command, key);
  const rivals = key && !refusal ? rivalsFor(editor, command, key, name) : [];
  const canAssign = !!key && !refusal;

  function listen(event: KeyboardEvent): void {
    const pressed = shortcutOf(event.nativeEvent);
    // These go on working the dialog.
    if (!pressed || /^(Enter|Escape|(Shift\+)?Tab)$/.test(pressed)) return;
    event.preventDefault();
    event.stopPropagation();
    setKey(pressed);
  }

  return (
    <FormDialog
      title={`Shortcut for ${command.label}`}
      confirmLabel={rivals.some(({ clashes }) => clashes) ? "Reassign" : "Assign"}
      canSubmit={canAssign}
      onClose={() => close()}
      onSubmit={() => canAssign && close(key)}
    >
      <input
        readOnly
        className="pz-shortcut-recorder"
        aria-label="Shortcut"
        placeholder="Press the keys, then Enter"
        value={name}
        onKeyDown={listen}
      />
      {refusal && <Banner kind="error">{refusal} Press another.</Banner>}
      {rivals.map(({ command: { id }, clashes, text }) => (
        <Banner key={id} kind={clashes ? "warning" : "info"}>
          {text} {clashes && "That command would lose it."}
        </Banner>
      ))}
      {!key && (
        <p className="pz-shortcut-advice">
          The browser acts on its own keys even here, such as those that close or open a tab.
        </p>
      )}
    </FormDialog>
  );
}
