import { ArrowLeft, ArrowRight, FolderOpen, Grid3x3, Trash2 } from "lucide-react";
import { type DragEvent, type KeyboardEvent, type ReactElement, useRef, useState } from "react";
import { dragDataOf } from "../../backends/dom/drag-data";
import { currentEditor } from "../../editor/current-editor";
import { fileTypeOf } from "../../editor/files/file-types";
import { refuse } from "../../editor/scenes/refusals";
import { fileNameOf } from "../../project/paths";
import { SpriteFrames, Texture2D } from "../../scene";
import { attempt } from "../../shell/shared/attempt";
import { pickFile } from "../../shell/shared/pickers";
import {
  type ChangeDetails,
  EmptyState,
  IconButton,
  NumberField,
  Select,
  Toolbar,
  ToolbarSeparator,
} from "../../ui";
import type { FrameEdits } from "./frame-edits";
import { Picture } from "./picture";
import { Preview } from "./preview";
import { pickCells } from "./sheet-dialog";

const LOOP_MODES = [
  { value: SpriteFrames.LOOP_NONE, label: "Play Once" },
  { value: SpriteFrames.LOOP_LINEAR, label: "Loop" },
  { value: SpriteFrames.LOOP_PINGPONG, label: "Ping-Pong" },
];

function isPicture(path: string): boolean {
  return /Texture(2D)?$/.test(fileTypeOf(currentEditor().project.files, path));
}

/** Loads pictures, and waits until they have arrived. */
function loadPictures(paths: readonly string[]): Promise<Texture2D[]> {
  const editor = currentEditor();
  const { resources } = editor.project;
  return editor.track(async () => {
    await editor.scripts.prepare(paths);
    const loaded = paths.map((path) => resources.load(path));
    await Promise.allSettled([...resources.pending]);
    refuse(
      ...loaded.map(
        (it, at) =>
          !(it instanceof Texture2D && it.getWidth()) &&
          `${fileNameOf(paths[at])} is not a picture that can be read.`,
      ),
    );
    return loaded as Texture2D[];
  });
}

/** One animation: its speed and looping, its frames, and a preview. */
export function FrameList({ edits, name }: { edits: FrameEdits; name: string }): ReactElement {
  const { frames } = edits;
  const count = frames.getFrameCount(name);
  const [wanted, select] = useState(0);
  const selected = Math.min(wanted, count - 1);
  const dragged = useRef<number>(undefined);
  const scrub = useRef<object>(undefined);

  /** The moves of one drag on a number share a gesture. */
  const gestureOf = ({ dragging }: ChangeDetails): object => {
    const gesture = scrub.current ?? {};
    scrub.current = dragging ? gesture : undefined;
    return gesture;
  };
  const move = (from: number, to: number): void => {
    if (to < 0 || to >= count) return;
    edits.moveFrame(name, from, to);
    select(to);
  };
  const addFromFile =
    (title: string, framesOf: (picture: Texture2D) => Promise<Texture2D[] | undefined> | Texture2D[]) => () =>
      void attempt(async () => {
        const path = await pickFile(title, isPicture);
        const added = path && (await framesOf((await loadPictures([path]))[0]));
        if (added) edits.addFrames(name, added);
      });
  const filesOf = (event: DragEvent): readonly string[] | undefined => {
    const data = dragDataOf(event.dataTransfer);
    return data?.type === "files" && data.files.every(isPicture) ? data.files : undefined;
  };
  const dropAt =
    (index: number) =>
    (event: DragEvent): void => {
      const files = filesOf(event);
      event.preventDefault();
      event.stopPropagation();
      if (files) void attempt(async () => edits.addFrames(name, await loadPictures(files), index));
      else if (dragged.current !== undefined) move(dragged.current, Math.min(index, count - 1));
    };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!count || (!step && event.key !== "Delete")) return;
    event.preventDefault();
    if (!step) edits.removeFrame(name, selected);
    else if (event.ctrlKey || event.metaKey) move(selected, selected + step);
    else select(Math.max(selected + step, 0));
  };

  return (
    <>
      <div className="pz-frames-column pz-frames-main">
        <Toolbar label="Frames">
          <NumberField
            label="Speed"
            suffix="FPS"
            value={frames.getAnimationSpeed(name)}
            min={0}
            max={120}
            orGreater
            step={0.1}
            hideSlider
            onChange={(fps, details) => edits.setSpeed(name, fps, gestureOf(details))}
          />
          <Select
            label="Looping"
            options={LOOP_MODES}
            value={frames.getAnimationLoopMode(name)}
            onChange={(mode) => edits.setLoopMode(name, mode)}
          />
          <ToolbarSeparator />
          <IconButton
            icon={FolderOpen}
            label="Add Frame from File"
            onClick={addFromFile("Add Frame", (picture) => [picture])}
          />
          <IconButton
            icon={Grid3x3}
            label="Add Frames from Sprite Sheet"
            onClick={addFromFile("Open Sprite Sheet", pickCells)}
          />
          <ToolbarSeparator />
          <IconButton
            icon={ArrowLeft}
            label="Move Frame Left"
            disabled={selected < 1}
            onClick={() => move(selected, selected - 1)}
          />
          <IconButton
            icon={ArrowRight}
            label="Move Frame Right"
            disabled={selected >= count - 1}
            onClick={() => move(selected, selected + 1)}
          />
          <IconButton
            icon={Trash2}
            label="Delete Frame"
            disabled={!count}
            onClick={() => edits.removeFrame(name, selected)}
          />
          <NumberField
            label="Frame Duration"
            prefix="Duration"
            suffix="×"
            disabled={!count}
            value={frames.getFrameDuration(name, selected)}
            min={0.01}
            max={100}
            orGreater
            step={0.01}
            hideSlider
            onChange={(duration, details) => edits.setDuration(name, selected, duration, gestureOf(details))}
          />
        </Toolbar>
        <div
          className="pz-frames-list"
          {...(count > 0 && {
            role: "listbox",
            "aria-label": "Frames",
            "aria-orientation": "horizontal",
            "aria-activedescendant": `pz-frame-${selected}`,
          })}
          tabIndex={0}
          onKeyDown={onKeyDown}
          onDragOver={(event) => (dragged.current !== undefined || filesOf(event)) && event.preventDefault()}
          onDrop={dropAt(count)}
        >
          {Array.from({ length: count }, (_, index) => {
            const duration = frames.getFrameDuration(name, index);
            return (
              <div
                key={index}
                id={`pz-frame-${index}`}
                role="option"
                aria-selected={index === selected}
                draggable
                onPointerDown={() => select(index)}
                onDragStart={(event) => {
                  dragged.current = index;
                  event.dataTransfer.setData("application/x-pozzo-frame", String(index));
                }}
                onDragEnd={() => (dragged.current = undefined)}
                onDrop={dropAt(index)}
              >
                <Picture texture={frames.getFrameTexture(name, index)} />
                {duration === 1 ? index : `${index} × ${+duration.toFixed(2)}`}
              </div>
            );
          })}
          {!count && (
            <EmptyState>
              Drag pictures here from the FileSystem dock, or cut them from a sprite sheet.
            </EmptyState>
          )}
        </div>
      </div>
      <Preview frames={frames} name={name} selected={selected} />
    </>
  );
}
