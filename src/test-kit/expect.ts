import { addCustomEqualityTesters, chai, JestChaiExpect, JestExtend } from "@vitest/expect";
import { GodotObject } from "../core/godot-object";
import { MATH_TYPES, mathTypeOf, type MathValue } from "../format/value-types";
import { isEqualApprox } from "../variant";
import type { Expectation, Matchers } from "./matchers";
import { shortTextOf } from "./show-value";

type Name = keyof Matchers<unknown>;
type Assertion = Record<Name, (...args: unknown[]) => unknown> & { not: Assertion; rejects: Assertion };

/** Only these are passed on, so that tests cannot come to depend on the rest of the library. */
const MATCHERS: Record<Name, true> = {
  toBe: true,
  toEqual: true,
  toMatchObject: true,
  toBeCloseTo: true,
  toBeGreaterThan: true,
  toBeGreaterThanOrEqual: true,
  toBeLessThan: true,
  toBeLessThanOrEqual: true,
  toBeTruthy: true,
  toBeFalsy: true,
  toBeNull: true,
  toBeUndefined: true,
  toBeDefined: true,
  toBeInstanceOf: true,
  toHaveLength: true,
  toContain: true,
  toContainEqual: true,
  toMatch: true,
  toThrow: true,
};

chai.use(JestExtend);
chai.use(JestChaiExpect);
chai.use(({ Assertion: { prototype } }, util) =>
  util.overwriteMethod(prototype, "toBeCloseTo", (ofNumbers: (...args: unknown[]) => void) => {
    return function (this: Chai.AssertionStatic, expected: unknown, digits = 2) {
      const actual: unknown = this._obj;
      if (typeof actual === "number" && typeof expected === "number")
        return ofNumbers.call(this, expected, digits);
      if (!mathTypeOf(actual) || mathTypeOf(actual) !== mathTypeOf(expected)) {
        const got = `${shortTextOf(actual)} and ${shortTextOf(expected)}`;
        throw new TypeError(`toBeCloseTo compares two numbers, or two math values of one type, not ${got}.`);
      }
      const isClose = partsAgree(actual, expected, (a, b) => Math.abs(a - b) < 10 ** -digits / 2);
      const tail = `be close to #{exp}, to ${digits} decimals`;
      this.assert(
        isClose,
        `expected #{this} to ${tail}`,
        `expected #{this} not to ${tail}`,
        expected,
        actual,
      );
    };
  }),
);
// The library's account of a mismatch has only own fields, and a node's properties are accessors.
chai.use(({ Assertion: { prototype } }, util) =>
  util.overwriteMethod(prototype, "toMatchObject", (check: (expected: unknown) => void) => {
    return function (this: Chai.AssertionStatic, expected: unknown) {
      try {
        check.call(this, expected);
      } catch (error) {
        if (!(error instanceof chai.AssertionError)) throw error;
        const message = error.message.replace(/\n\(\d+ matching .*$/, "");
        throw Object.assign(error, { message, actual: partOf(this._obj, expected) });
      }
    };
  }),
);
chai.config.truncateThreshold = 120;
addCustomEqualityTesters([sameEngineValue]);
for (const { prototype } of [GodotObject, ...[...MATH_TYPES.values()].map((it) => it.valueClass)]) {
  Object.defineProperty(prototype, Symbol.for("chai/inspect"), {
    configurable: true,
    value(this: unknown) {
      return shortTextOf(this);
    },
  });
}

/** Starts a check of a value, as in `expect(node.position).toEqual(Vector3.UP)`. `message` is put before a failure. */
export function expect<Value>(value: Value, message?: string): Expectation<Value> {
  const matchersOf = (pick: (assertion: Assertion) => Assertion): object => {
    const run = (name: Name, args: unknown[]): unknown => {
      const result = pick(chai.expect(value, message) as unknown as Assertion)[name](...args);
      return result instanceof Promise ? result.then(() => undefined) : undefined;
    };
    const names = Object.keys(MATCHERS) as Name[];
    return Object.fromEntries(names.map((name) => [name, (...args: unknown[]) => run(name, args)]));
  };
  return {
    ...matchersOf((it) => it),
    not: matchersOf((it) => it.not),
    rejects: matchersOf((it) => it.rejects),
  } as Expectation<Value>;
}

/** Undefined leaves the answer to the library, which also lets a plain object describe part of a node. */
function sameEngineValue(a: unknown, b: unknown): boolean | undefined {
  if (a instanceof GodotObject && b instanceof GodotObject) return a === b;
  if (!mathTypeOf(a) || !mathTypeOf(b)) return undefined;
  return mathTypeOf(a) === mathTypeOf(b) && partsAgree(a, b, isEqualApprox);
}

/** As much of a value as a pattern names. */
function partOf(value: unknown, pattern: unknown, above: readonly unknown[] = []): unknown {
  if (!value || !pattern || typeof value !== "object" || above.includes(pattern)) return value;
  const inner = (key: string | number): unknown =>
    partOf(Reflect.get(value, key), Reflect.get(Object(pattern), key), [...above, pattern]);
  if (Array.isArray(value) && Array.isArray(pattern)) return value.map((_, at) => inner(at));
  if (Object.getPrototypeOf(pattern) !== Object.prototype) return value;
  return Object.fromEntries(Object.keys(pattern).flatMap((key) => (key in value ? [[key, inner(key)]] : [])));
}

function partsAgree(a: unknown, b: unknown, agree: (a: number, b: number) => boolean): boolean {
  const others = (b as MathValue).toArray();
  return (a as MathValue).toArray().every((part, at) => part === others[at] || agree(part, others[at]));
}
