/** The checks that can be made of a value. Each throws if it does not hold. */
export interface Matchers<Value, Result = void> {
  /** It is this very value, as `Object.is` sees it. For a vector, an array or a map, use `toEqual`. */
  toBe(expected: Value): Result;
  /**
   * It has the same contents. Vectors, colours and transforms must be of one type, and may differ by rounding, as in
   * `isEqualApprox`. A node or a resource equals only itself.
   */
  toEqual(expected: Value): Result;
  /** It has at least these properties, compared as `toEqual` does. It works on nodes too. */
  toMatchObject(expected: object): Result;
  /** A number, or each part of a vector, colour or transform, is right to `digits` decimals. The default is 2. */
  toBeCloseTo(expected: Value, digits?: number): Result;
  /** It is a number above this one. */
  toBeGreaterThan(limit: number): Result;
  /** It is this number or above. */
  toBeGreaterThanOrEqual(limit: number): Result;
  /** It is a number below this one. */
  toBeLessThan(limit: number): Result;
  /** It is this number or below. */
  toBeLessThanOrEqual(limit: number): Result;
  /** An `if` would take it for true. */
  toBeTruthy(): Result;
  /** An `if` would take it for false. */
  toBeFalsy(): Result;
  /** It is null. */
  toBeNull(): Result;
  /** It is undefined. */
  toBeUndefined(): Result;
  /** It is anything but undefined. */
  toBeDefined(): Result;
  /** It is of this class, or of one that extends it. */
  toBeInstanceOf(type: { readonly prototype: object }): Result;
  /** Its `length` is this. */
  toHaveLength(length: number): Result;
  /** A string has this part, or an array has this very item. */
  toContain(item: Value extends Iterable<infer Item> ? Item : unknown): Result;
  /** An array has an item that equals this one, as `toEqual` sees it. */
  toContainEqual(item: Value extends Iterable<infer Item> ? Item : unknown): Result;
  /** A string has this part, or fits this pattern. */
  toMatch(pattern: string | RegExp): Result;
  /** A function throws when it is called. If `message` is given, the error's message has that part or fits it. */
  toThrow(message?: string | RegExp): Result;
}

/** What `expect` gives. */
export interface Expectation<Value> extends Matchers<Value> {
  /** The opposite of each check. */
  readonly not: Matchers<Value>;
  /** Checks what a promise is rejected with, as in `await expect(promise).rejects.toThrow("why")`. */
  readonly rejects: Matchers<unknown, Promise<void>>;
}
