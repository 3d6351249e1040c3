import { isEqualApprox } from "./math-functions";

/** An immutable value made of a fixed count of numbers: a vector, a box, a transform or a colour. */
export abstract class MathValue {
  /** The components, in the order that scene files store them. */
  abstract toArray(): number[];

  /** The value as Godot prints it. */
  abstract toString(): string;

  /** Whether `other` has the same type and exactly the same components. */
  equals(other: unknown): boolean {
    return allPairs(this, other, (a, b) => a === b);
  }

  /** Whether `other` has the same type and the same components, allowing for rounding error. */
  isEqualApprox(other: MathValue): boolean {
    return allPairs(this, other, isEqualApprox);
  }

  /** Whether no component is infinite or NaN. */
  isFinite(): boolean {
    return this.toArray().every(Number.isFinite);
  }
}

function allPairs(value: MathValue, other: unknown, test: (a: number, b: number) => boolean): boolean {
  if (!(other instanceof MathValue) || other.constructor !== value.constructor) return false;
  const theirs = other.toArray();
  return value.toArray().every((component, at) => test(component, theirs[at]));
}

/** Throws unless there are exactly `count` numbers to build a `type` from. */
export function checkCount(type: string, numbers: readonly number[], count: number): void {
  if (numbers.length !== count)
    throw new RangeError(`${type} needs ${count} numbers, got ${numbers.length}.`);
}

/** Prints a component to about single precision. A whole number keeps its ".0". */
export function printReal(value: number, decimals = 6): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
  const size = Math.abs(value);
  const places = size > 10 ? Math.max(0, decimals - Math.floor(Math.log10(size))) : decimals;
  const rounded = Number(value.toFixed(places));
  return Number.isInteger(rounded) ? rounded.toFixed(1) : String(rounded);
}

/** Prints a component of the types that show a whole number without ".0". */
export function printShortReal(value: number): string {
  return printReal(value).replace(/\.0$/, "");
}
