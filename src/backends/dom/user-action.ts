/** Runs what a user's click sets off. `label` names it, as the Undo menu item would. */
export type UserActionRunner = (label: string, action: () => void, gesture?: object) => void;

let runner: UserActionRunner = (_label, action) => action();

/** Replaces how clicks are run. The editor makes each one an undo step. */
export function setUserActionRunner(run: UserActionRunner): void {
  runner = run;
}

/** Runs a user's action through the present runner. Actions in a row with the same `gesture`, as of a drag, count as one. */
export function runUserAction(label: string, action: () => void, gesture?: object): void {
  runner(label, action, gesture);
}
