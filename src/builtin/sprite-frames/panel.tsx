import { Film, Pencil, Plus, Trash2, Zap } from "lucide-react";
import { type ReactElement, useCallback, useState } from "react";
import type { Change } from "../../core/changes";
import { currentEditor } from "../../editor/current-editor";
import { isEditedIn } from "../../editor/space/edited-resources";
import { AnimatedSprite2D, SpriteFrames, Texture2D } from "../../scene";
import { attempt } from "../../shell/shared/attempt";
import { useChanges } from "../../shell/shared/use-changes";
import { Button, EmptyState, IconButton, Toolbar, TreeView } from "../../ui";
import { FrameEdits } from "./frame-edits";
import { FrameList } from "./frame-list";
import "./sprite-frames.css";

function Animations({ frames, sprite }: { frames: SpriteFrames; sprite?: AnimatedSprite2D }): ReactElement {
  const editor = currentEditor();
  const edits = new FrameEdits(editor, frames);
  const names = frames.getAnimationNames();
  const [wanted, show] = useState(sprite?.animation);
  const [renamed, setRenamed] = useState<string | null>(null);
  const name = [wanted, sprite?.animation, names[0]].find((it) => it !== undefined && names.includes(it));
  const isAutoplay = !!name && sprite?.autoplay === name;
  const add = (): void => {
    const added = edits.addAnimation();
    show(added);
    setRenamed(added);
  };
  return (
    <div className="pz-frames">
      <div className="pz-frames-column pz-frames-animations">
        <Toolbar label="Animations">
          <IconButton icon={Plus} label="Add Animation" onClick={add} />
          <IconButton
            icon={Pencil}
            label="Rename Animation"
            disabled={!name}
            onClick={() => setRenamed(name!)}
          />
          <IconButton
            icon={Trash2}
            label="Delete Animation"
            disabled={!name}
            onClick={() => edits.removeAnimation(name!)}
          />
          {sprite && (
            <IconButton
              icon={Zap}
              label="Autoplay on Load"
              disabled={!name}
              pressed={isAutoplay}
              onClick={() =>
                editor.undo.record("Set Autoplay", () => (sprite.autoplay = isAutoplay ? "" : name!))
              }
            />
          )}
        </Toolbar>
        <TreeView
          label="Animations"
          rows={names.map((key) => ({ key, item: key, label: key, depth: 0 }))}
          selectedKeys={name ? [name] : []}
          onSelectionChange={([key]) => key && show(key)}
          onActivate={({ key }) => setRenamed(key)}
          renamingKey={renamed}
          onRenameCancel={() => setRenamed(null)}
          onRename={({ key }, to) => {
            setRenamed(null);
            void attempt(() => {
              edits.renameAnimation(key, to);
              show(to);
            });
          }}
        />
      </div>
      {name ? (
        <FrameList key={name} edits={edits} name={name} />
      ) : (
        <EmptyState>Add an animation with the + button.</EmptyState>
      )}
    </div>
  );
}

/** Edits a `SpriteFrames`, or that of a sprite. */
export function Panel({ subject }: { subject: AnimatedSprite2D | SpriteFrames }): ReactElement {
  useChanges(
    useCallback(
      ({ object }: Change) =>
        object === subject || object instanceof SpriteFrames || object instanceof Texture2D,
      [subject],
    ),
  );
  if (subject instanceof SpriteFrames) return <Animations frames={subject} />;
  const frames = subject.spriteFrames;
  if (!(frames instanceof SpriteFrames)) {
    const create = () =>
      currentEditor().undo.record("New SpriteFrames", () => (subject.spriteFrames = new SpriteFrames()));
    return (
      <EmptyState icon={Film} action={<Button onClick={create}>New SpriteFrames</Button>}>
        {subject.name} has no animations yet.
      </EmptyState>
    );
  }
  if (subject.isInsideTree() && !isEditedIn(frames, subject))
    return (
      <EmptyState icon={Film}>
        These animations are kept in {frames.resourcePath.split("::")[0]}. Open that scene to edit them.
      </EmptyState>
    );
  return <Animations frames={frames} sprite={subject} />;
}
