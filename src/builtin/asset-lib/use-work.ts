import { useEffect, useState } from "react";
import type { Work } from "../../editor/assets/work";
import { messageOf } from "../../format/problem";

/** Where some work stands. With neither a value nor an error, it is under way. */
export interface Outcome<Value> {
  readonly value?: Value;
  readonly error?: string;
  readonly activity: string;
  readonly fraction?: number;
}

const STARTING = { activity: "Working" };

/** Runs work whenever it is another function, and calls it off when it is no longer shown. Memoise it. */
export function useWork<Value>(run: ((work: Work) => Promise<Value>) | undefined): Outcome<Value> {
  const [state, setState] = useState<Outcome<Value> & { run?: unknown }>(STARTING);
  useEffect(() => {
    const stop = new AbortController();
    const show = (outcome: Partial<Outcome<Value>>): void => {
      if (!stop.signal.aborted) setState({ ...STARTING, ...outcome, run });
    };
    run?.({ signal: stop.signal, report: (activity, fraction) => show({ activity, fraction }) }).then(
      (value) => show({ value }),
      (error: unknown) => show({ error: messageOf(error) }),
    );
    return () => stop.abort();
  }, [run]);
  return state.run === run ? state : STARTING;
}
