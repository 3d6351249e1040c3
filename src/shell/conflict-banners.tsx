import type { ReactElement } from "react";
import type { Editor } from "../editor/editor";
import { Banner, Button } from "../ui";
import { attempt } from "./shared/attempt";
import { useListeners } from "./shared/use-changes";

/** Asks, for each scene or resource that changed on disk under unsaved edits, which version is to stay. */
export function ConflictBanners({ editor }: { editor: Editor }): ReactElement {
  const { scenes, project } = editor;
  const { resources } = project;
  useListeners(scenes.changed);
  useListeners(resources.conflictsChanged);
  const conflicts = [
    ...scenes.all
      .filter(({ isInConflict }) => isInConflict)
      .map((scene) => ({
        path: scene.path,
        reload: () => scenes.revert(scene),
        keep: () => scenes.keepEdits(scene),
      })),
    ...[...resources.conflicts].map((resource) => ({
      path: resource.resourcePath,
      reload: () => resources.settle(resource, false),
      keep: () => resources.settle(resource, true),
    })),
  ];
  return (
    <>
      {conflicts.map(({ path, reload, keep }) => (
        <Banner
          key={path}
          kind="warning"
          action={
            <>
              <Button onClick={() => void attempt(reload)}>Reload from Disk</Button>
              <Button onClick={() => void attempt(keep)}>Keep My Edits</Button>
            </>
          }
        >
          {path} changed on disk while it had unsaved edits here.
        </Banner>
      ))}
    </>
  );
}
