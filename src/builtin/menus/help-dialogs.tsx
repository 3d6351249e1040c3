import { version } from "../../../package.json";
import type { Editor } from "../../editor/editor";
import { shortcutLabel } from "../../shell/shortcuts";
import { alert, Dialog, showDialog } from "../../ui";
import "./help.css";

/** Says what Pozzo is, and which version this is. */
export function showAbout(): Promise<void> {
  return alert({
    title: "About Pozzo",
    message: `Pozzo ${version} is a small game editor that hosts plugins and edits Godot's files. It is free under the MIT licence, and is not affiliated with the Godot project.`,
  });
}

/** Lists every command that has a shortcut. */
export function showShortcuts({ points }: Editor): Promise<void> {
  const commands = points.commands.items
    .filter(({ shortcuts }) => shortcuts?.length)
    .sort((a, b) => a.id.localeCompare(b.id));
  return showDialog((close) => (
    <Dialog title="Keyboard Shortcuts" size="medium" onClose={() => close()}>
      <dl className="pz-shortcuts" tabIndex={0}>
        {commands.map(({ id, label, shortcuts }) => (
          <div key={id}>
            <dt>{label}</dt>
            <dd>
              {shortcuts!.map((shortcut) => (
                <kbd key={shortcut}>{shortcutLabel(shortcut)}</kbd>
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </Dialog>
  ));
}
