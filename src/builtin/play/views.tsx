import { Clapperboard, Gamepad2, type LucideIcon, Pause, Play, Square, StepForward } from "lucide-react";
import { type ReactElement, useCallback } from "react";
import { findCommand } from "../../editor/commands";
import type { Editor } from "../../editor/editor";
import { runCommand } from "../../shell/run-command";
import { useListeners } from "../../shell/shared/use-changes";
import { useShortcuts } from "../../shell/shortcuts";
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
  const shortcutOf = useShortcuts(editor);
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
              shortcut={shortcutOf(id)}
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
export function GameScreen({ editor, playing }: PlayProps): ReactElement {
  useListeners(playing.changed);
  const shortcutOf = useShortcuts(editor);
  const keyOf = (id: string): string => shortcutOf(id) ?? `“${findCommand(editor, id)?.label}”`;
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
              {keyOf("run.mainScene")} runs the main scene, and {keyOf("run.currentScene")} the current one.
            </EmptyState>
          )}
        </div>
      )}
      {playing.isPaused && (
        <div className="pz-play-paused">
          Paused. {keyOf("run.pause")} goes on, and {keyOf("run.step")} runs one frame.
        </div>
      )}
    </div>
  );
}
