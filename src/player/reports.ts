import { logged } from "../core/log";
import { faults, reportFault } from "../core/owner";
import { FileError, messageOf } from "../format/problem";
import type { Project } from "../project/project";
import type { SourceLocations } from "../scripting/source-locations";
import type { GameMessage } from "./game-host";

/** Gives all that a game prints and throws to `report`, with its place in the scripts. */
export function sendReports(
  { resources }: Project,
  locations: SourceLocations,
  report: (message: GameMessage) => void = toConsole,
): void {
  const traceOf = (error: unknown): GameMessage["trace"] =>
    locations.of(error).map(({ path, line, column }) => ({ path, line, column }));
  logged.add((message) => report({ ...message, trace: traceOf(new Error()).slice(0, 1) }));
  faults.add((error, _, explain = String) => {
    const text = explain(error instanceof FileError ? error.problem.message : messageOf(error));
    report({ level: "error", text, trace: traceOf(error) });
  });
  resources.problems.add(({ severity, message, path, line, column }) =>
    report({ level: severity, text: message, trace: [{ path, line, column }] }),
  );
  const take = (event: Event, error: unknown): void => {
    event.preventDefault();
    reportFault(error);
  };
  // The browser's notes about ResizeObservers come as errors with nothing thrown.
  addEventListener("error", (event) => event.error != null && take(event, event.error));
  addEventListener("unhandledrejection", (event) => take(event, event.reason));
}

function toConsole({ level, text, trace: [at] }: GameMessage): void {
  if (level === "info") console.log(text);
  else console[level === "error" ? "error" : "warn"](at ? `${at.path}:${at.line}: ${text}` : text);
}
