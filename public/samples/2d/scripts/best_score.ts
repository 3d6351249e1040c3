import { ConfigFile, type int, OK } from "pozzo";

/** Files in `user://` outlast the game: the browser keeps them. */
const PATH = "user://scores.cfg";

/** The best score so far, or 0 before the first round. */
export function loadBestScore(): int {
  const file = new ConfigFile();
  return file.load(PATH) === OK ? file.getValue<int>("scores", "best", 0) : 0;
}

/** Keeps a score for later rounds and visits. */
export function saveBestScore(score: int): void {
  const file = new ConfigFile();
  file.setValue("scores", "best", score);
  file.save(PATH);
}
