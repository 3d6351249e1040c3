import { Clapperboard, Gamepad2, type LucideIcon, Pause, Play, Square, StepForward } from "lucide-react";
import { type ReactElement, useCallback } from "react";
import type { Editor } from "../../editor/editor";
import { runCommand } from "../../shell/run-command";
import { useListeners } from "../../shell/shared/use-changes";
import { EmptyState, IconButton, Spinner } from "../../ui";
import "./play.css";
import type { Playing } from "./playing";

interface PlayProps {
  editor: Editor;
  playing: Playing;
}

const BUTTONS: [id: string, icon: LucideIcon][] = [
  ["run.mainScene", Play],
  ["run.currentScene", Clapperboard],
  ["run.pause", Pause],
  ["run.step", StepForward],
  ["run.stop", Square],
];

/** The buttons in the top bar. */
export function PlayBar({ editor, playing }: PlayProps): ReactElement {
  useListeners(playing.changed);
  useListeners(editor.scenes.changed);
  return (
    <div className="pz-play-bar" role="group" aria-label="Play">
      {BUTTONS.map(([id, icon]) => {
        const command = editor.points.commands.items.find((it) => it.id === id);
        return (
          command && (
            <IconButton
              key={id}
              icon={icon}
              label={command.label}
              shortcut={command.shortcuts?.[0]}
              pressed={command.isChecked?.()}
              disabled={command.isEnabled && !command.isEnabled()}
              onClick={() => void runCommand(editor, id)}
            />
          )
        );
      })}
    </div>
  );
}

/** The Game main screen. */
export function GameScreen({ playing }: Pick<PlayProps, "playing">): ReactElement {
  useListeners(playing.changed);
  const holdFrame = useCallback((holder: HTMLElement | null) => holder?.prepend(playing.element), [playing]);
  return (
    <div className="pz-play-screen">
      <div ref={holdFrame} />
      {!playing.isStarted && (
        <div className="pz-play-cover">
          {playing.isRunning ? (
            <Spinner label="Starting the game" size={28} />
          ) : (
            <EmptyState icon={Gamepad2} title="No game is running">
              F5 runs the main scene, and F6 the current one.
            </EmptyState>
          )}
        </div>
      )}
      {playing.isPaused && <div className="pz-play-paused">Paused. F7 goes on, and F10 runs one frame.</div>}
    </div>
  );
}
