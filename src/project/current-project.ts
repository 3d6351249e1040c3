import type { Project } from "./project";

let current: Project | undefined;

/** The project that `load` and the other global functions work on. */
export function currentProject(): Project {
  if (!current) throw new Error("No project is open.");
  return current;
}

/** Makes a project the current one. A page or process has one at a time. */
export function setCurrentProject(project: Project | undefined): void {
  current = project;
}
