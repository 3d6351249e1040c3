const pending = new Set<Promise<unknown>>();

/** Registers something that a view is waiting for, such as an image to decode or a frame to be drawn. */
export function trackViewWork(work: Promise<unknown>): void {
  const done = (): boolean => pending.delete(settled);
  const settled: Promise<unknown> = work.then(done, done);
  pending.add(settled);
}

/** What the views are waiting for right now. `EditorInterface.whenIdle` waits for it too. */
export function pendingViewWork(): Promise<unknown>[] {
  return [...pending];
}
