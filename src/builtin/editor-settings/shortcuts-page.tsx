import { Plus, RotateCcw, SearchX, TriangleAlert, X } from "lucide-react";
import { type MouseEvent, type ReactElement, useState } from "react";
import { currentEditor } from "../../editor/current-editor";
import type { Command } from "../../editor/extension-points";
import { useListeners } from "../../shell/shared/use-changes";
import { shortcutLabel } from "../../shell/shortcuts";
import { Button, confirm, EmptyState, IconButton, SearchField, Section, Toolbar } from "../../ui";
import { recordShortcut } from "./record-dialog";
import { rivalsFor, shortcutGroups } from "./shortcut-rows";
import "./shortcuts-page.css";

const spell = (key: string): string => shortcutLabel(key)!;

function ShortcutRow({ command, label }: { command: Command; label: string }): ReactElement {
  const editor = currentEditor();
  const { keymap } = editor.settings;
  const keys = keymap.of(command);
  const isChanged = keymap.isChanged(command);
  // The defaults share keys between places on purpose, which needs no remark.
  const rivals = keys
    .flatMap((key) => rivalsFor(editor, command, key, spell(key)))
    .filter((rival) => rival.clashes || isChanged || keymap.isChanged(rival.command));
  // The pressed button goes, so the focus moves to the one that stays.
  const andRefocus = (change: () => void) => (event: MouseEvent) => {
    event.currentTarget.closest(".pz-shortcut-row")!.querySelector<HTMLElement>(".pz-shortcut-add")!.focus();
    change();
  };
  return (
    <div role="group" aria-label={command.label} className="pz-shortcut-row">
      <div className="pz-shortcut-name">
        {label}
        {rivals.map(({ text, clashes }) => (
          <small key={text} className={clashes ? "pz-shortcut-clash" : undefined}>
            {clashes && <TriangleAlert size={12} aria-hidden />}
            {text}
          </small>
        ))}
      </div>
      {keys.map((key, at) => (
        <span key={at} className="pz-shortcut-key">
          <button
            type="button"
            aria-label={`Change ${spell(key)}`}
            onClick={() => void recordShortcut(editor, command, key)}
          >
            {spell(key)}
          </button>
          <IconButton
            small
            icon={X}
            label={`Clear ${spell(key)}`}
            onClick={andRefocus(() => keymap.set(command, keys.toSpliced(at, 1)))}
          />
        </span>
      ))}
      <IconButton
        icon={Plus}
        label="Add Shortcut"
        className="pz-shortcut-add"
        onClick={() => void recordShortcut(editor, command)}
      />
      <span className="pz-shortcut-reset">
        {isChanged && (
          <IconButton
            icon={RotateCcw}
            label={`Reset to ${keymap.defaultsOf(command).map(spell).join(", ") || "None"}`}
            onClick={andRefocus(() => keymap.reset(command))}
          />
        )}
      </span>
    </div>
  );
}

/** Every command with its keys, to search and change. */
export function ShortcutsPage(): ReactElement {
  const editor = currentEditor();
  const { keymap } = editor.settings;
  useListeners(keymap.changed);
  useListeners(editor.points.commands.changed);
  const [filter, setFilter] = useState("");
  const groups = shortcutGroups(editor, filter, spell);

  async function resetAll(): Promise<void> {
    const choices = [{ id: "reset", label: "Reset All", variant: "danger" as const }];
    const message = "Every command gets its own keys back, in all your projects.";
    if (await confirm({ title: "Reset all shortcuts?", message, choices })) keymap.resetAll();
  }

  return (
    <>
      <Toolbar label="Shortcut tools" className="pz-shortcut-tools">
        <SearchField
          label="Filter shortcuts"
          placeholder="Filter by name or key"
          value={filter}
          onChange={setFilter}
        />
        <Button onClick={() => void resetAll()}>Reset All…</Button>
      </Toolbar>
      <div className="pz-editor-settings">
        {[...groups].map(([title, rows]) => (
          <Section key={title} title={title} open={filter ? true : undefined}>
            {rows.map((row) => (
              <ShortcutRow key={row.command.id} {...row} />
            ))}
          </Section>
        ))}
        {!groups.size && (
          <EmptyState icon={SearchX} title="No command matches">
            Try fewer words, or clear the filter.
          </EmptyState>
        )}
      </div>
    </>
  );
}
