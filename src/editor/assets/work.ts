/** Lets long work be followed and called off. */
export interface Work {
  readonly signal?: AbortSignal;
  /** `fraction` runs from 0 to 1, and is absent where the length is unknown. */
  report?(activity: string, fraction?: number): void;
}
