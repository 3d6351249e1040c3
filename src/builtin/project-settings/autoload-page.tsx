import { ArrowDown, ArrowUp, Globe, Pencil, Plus, Trash2 } from "lucide-react";
import type { ReactElement } from "react";
import { ClassDB } from "../../core/class-db";
import {
  addAutoload,
  delayAutoload,
  removeAutoload,
  whyNoAutoloadName,
} from "../../editor/contributions/autoloads";
import { currentEditor } from "../../editor/current-editor";
import type { Editor } from "../../editor/editor";
import { classNameOf } from "../../editor/templates/base-classes";
import { isScriptPath } from "../../project/paths";
import { autoloadsOf } from "../../scripting/autoloads";
import { attempt } from "../../shell/shared/attempt";
import { pickFile } from "../../shell/shared/pickers";
import { useListeners } from "../../shell/shared/use-changes";
import { Banner, Button, EmptyState, IconButton, prompt } from "../../ui";

/** Whether a file is a scene, or a script for a node that a game can have. */
function makesNode({ scripts }: Editor, path: string): boolean {
  if (!isScriptPath(path)) return path.endsWith(".tscn");
  const { builtIn } = scripts.globalClasses.chainOf(path);
  return !!builtIn && !/^Editor[A-Z]/.test(builtIn) && ClassDB.isParentClass(builtIn, "Node");
}

/** The nodes that every scene of the game finds under `/root`. */
export function AutoloadPage(): ReactElement {
  const editor = currentEditor();
  const { settings, files } = editor.project;
  useListeners(settings.changed);
  const autoloads = autoloadsOf(editor.project);
  const names = [...autoloads.keys()];

  const askName = (verb: string, value: string, own?: string): Promise<string | undefined> =>
    prompt({
      title: `${verb} Autoload`,
      label: "Name",
      value,
      hint: own ? "Scripts that use the old name are not changed." : "Its node is at /root/<name>.",
      validate: (name) =>
        name !== own && autoloads.has(name) ? `There is an autoload "${name}".` : whyNoAutoloadName(name),
      confirmLabel: verb,
    });
  const add = async (): Promise<void> => {
    const path = await pickFile("Choose a Script or Scene", (it) => makesNode(editor, it));
    const name = path && (await askName("Add", classNameOf(path)));
    if (!name) return;
    await editor.scripts.prepare([path]);
    addAutoload(editor, name, path);
  };
  const rename = async (old: string): Promise<void> => {
    const name = await askName("Rename", old, old);
    if (name && name !== old) await settings.rename(`autoload/${old}`, name);
  };
  const delay = (name: string): void => void attempt(() => delayAutoload(editor, name));

  return (
    <div className="pz-settings-page">
      {settings.error && (
        <Banner kind="error">
          {settings.error.message} Autoloads cannot be changed until the file is mended.
        </Banner>
      )}
      <div className="pz-plugins-head">
        <span>They enter the tree in this order, before the first scene, and stay when it changes.</span>
        <Button icon={Plus} onClick={() => void attempt(add)}>
          Add Autoload…
        </Button>
      </div>
      {names.length ? (
        <div className="pz-plugins-scroller">
          <table className="pz-actions pz-autoloads">
            <thead>
              <tr>
                {["Name", "Path", "Edit"].map((heading) => (
                  <th key={heading} scope="col">
                    {heading}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {[...autoloads].map(([name, path], at) => (
                <tr key={name} className="pz-action">
                  <th scope="row">{name}</th>
                  <td>
                    {path}
                    {!files.has(path) && <div className="pz-plugin-problem">{files.whyUnreadable(path)}</div>}
                  </td>
                  <td>
                    <IconButton
                      icon={ArrowUp}
                      label={`Move ${name} Up`}
                      disabled={at === 0}
                      onClick={() => delay(names[at - 1])}
                    />
                    <IconButton
                      icon={ArrowDown}
                      label={`Move ${name} Down`}
                      disabled={at === names.length - 1}
                      onClick={() => delay(name)}
                    />
                    <IconButton
                      icon={Pencil}
                      label={`Rename ${name}`}
                      onClick={() => void attempt(() => rename(name))}
                    />
                    <IconButton
                      icon={Trash2}
                      label={`Remove ${name}`}
                      onClick={() => void removeAutoload(editor, name)}
                    />
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      ) : (
        <EmptyState icon={Globe} title="No autoloads yet">
          Add a script or scene for what outlasts a scene, such as the score. Any node then reaches it with
          getNode("/root/Name").
        </EmptyState>
      )}
    </div>
  );
}
