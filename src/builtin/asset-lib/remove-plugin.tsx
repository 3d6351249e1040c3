import type { ReactElement } from "react";
import { subtreeOf } from "../../core/node-state";
import { applyRemoval, planRemoval } from "../../editor/assets/removal";
import type { Editor } from "../../editor/editor";
import type { Manifest } from "../../editor/plugins/manifest";
import { isWithin } from "../../project/paths";
import { Script } from "../../scripting/script";
import { confirm, toast } from "../../ui";

/** Says what uses a plugin, and removes it if the user agrees. */
export async function removePlugin(editor: Editor, manifest: Manifest): Promise<void> {
  const { project, plugins } = editor;
  const { users, dependents, settings, isReplaced, keptAt } = await planRemoval(project, manifest);
  const used = [...new Set([...users, ...(isReplaced ? [] : unsavedUsers(editor, manifest))])];
  const answer = await confirm({
    title: `Remove ${manifest.name}?`,
    message: (
      <div className="pz-asset-removal">
        <Names heading="These use it, and will have missing files:" names={used} />
        <Names
          heading="These plugins need it, and will be switched off:"
          names={dependents.map(({ name }) => name)}
        />
        <Names heading="These project settings go with it:" names={settings} />
        {isReplaced && <p>The editor's own copy takes its place.</p>}
        {!isReplaced && !used.length && !dependents.length && <p>No scene, script or plugin uses it.</p>}
        <p>
          {manifest.folder}{" "}
          {keptAt ? `may hold work of yours, so it moves to ${keptAt}.` : "has no edits, and is deleted."}
        </p>
      </div>
    ),
    choices: [{ id: "remove", label: "Remove", variant: "danger" }],
  });
  if (!answer) return;
  await editor.track(async () => {
    // While its files are there, so that `_disablePlugin` can tidy up.
    if (!isReplaced) await plugins.setEnabled(manifest.path, false);
    await applyRemoval(project, await planRemoval(project, manifest));
    await plugins.rescan();
  });
  toast(`Removed ${isReplaced ? "the project's copy of " : ""}${manifest.name}.`);
}

function unsavedUsers({ scenes }: Editor, { folder }: Manifest): string[] {
  return scenes.all
    .filter(({ isUnsaved, root }) =>
      [...(isUnsaved && root ? subtreeOf(root) : [])].some(
        ({ script, sceneFilePath }) =>
          isWithin(sceneFilePath, folder) ||
          (script instanceof Script && isWithin(script.resourcePath, folder)),
      ),
    )
    .map(({ path }) => path || "A scene that is not saved yet");
}

function Names({ heading, names }: { heading: string; names: readonly string[] }): ReactElement | null {
  if (!names.length) return null;
  return (
    <>
      <p>{heading}</p>
      <ul tabIndex={0}>
        {names.map((name) => (
          <li key={name}>{name}</li>
        ))}
      </ul>
    </>
  );
}
