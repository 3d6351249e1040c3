import { Pause, Play } from "lucide-react";
import { type ReactElement, useEffect, useState } from "react";
import { SpriteFrames } from "../../scene";
import { IconButton } from "../../ui";
import { Picture } from "./picture";

/** Plays an animation by itself, so that no node of the scene changes. At rest it shows the `selected` frame. */
export function Preview({
  frames,
  name,
  selected,
}: {
  frames: SpriteFrames;
  name: string;
  selected: number;
}): ReactElement {
  /** How many frames have been shown since it began to play. */
  const [step, setStep] = useState<number>();
  const [count, speed, mode] = [
    frames.getFrameCount(name),
    frames.getAnimationSpeed(name),
    frames.getAnimationLoopMode(name),
  ];
  const period = Math.max(mode === SpriteFrames.LOOP_PINGPONG ? 2 * count - 2 : count, 1);
  const turn = step === undefined ? selected : step % period;
  const index = turn < count ? turn : period - turn;
  const seconds = frames.getFrameDuration(name, index) / speed;
  const isLast = mode === SpriteFrames.LOOP_NONE && index >= count - 1;
  useEffect(() => {
    if (step === undefined || !Number.isFinite(seconds)) return undefined;
    const timer = setTimeout(() => setStep(isLast ? undefined : step + 1), seconds * 1000);
    return () => clearTimeout(timer);
  }, [step, seconds, isLast]);
  const isPlaying = step !== undefined;
  return (
    <div className="pz-frames-preview" role="group" aria-label="Preview">
      <Picture texture={frames.getFrameTexture(name, index)} />
      <div>
        <IconButton
          icon={isPlaying ? Pause : Play}
          label={isPlaying ? "Stop Preview" : "Play Preview"}
          disabled={!count && !isPlaying}
          onClick={() => setStep(isPlaying ? undefined : 0)}
        />
        {count > 0 && `Frame ${index}`}
      </div>
    </div>
  );
}
