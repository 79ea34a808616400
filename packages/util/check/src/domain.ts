/** The doubles from `lo` to `hi`, both included. An open end is written as the nearest double inside it. */
export interface Domain {
  /** Completes the sentence "x must be ...". */
  readonly text: string;
  readonly lo: number;
  readonly hi: number;
  readonly integer: boolean;
}

// Literals, because bundlers keep an unused constant that is built from a property or a call.
export const REAL: Domain = {
  text: 'a finite number',
  lo: -1.7976931348623157e308,
  hi: 1.7976931348623157e308,
  integer: false,
};
export const EXTENDED_REAL: Domain = { text: 'a number other than NaN', lo: -Infinity, hi: Infinity, integer: false };
export const POSITIVE: Domain = { text: 'a finite number > 0', lo: 5e-324, hi: 1.7976931348623157e308, integer: false };
export const NON_NEGATIVE: Domain = { text: 'a finite number >= 0', lo: 0, hi: 1.7976931348623157e308, integer: false };
export const PROBABILITY: Domain = { text: 'in [0, 1]', lo: 0, hi: 1, integer: false };
export const OPEN_PROBABILITY: Domain = { text: 'in (0, 1)', lo: 5e-324, hi: 0.9999999999999999, integer: false };
export const POSITIVE_PROBABILITY: Domain = { text: 'in (0, 1]', lo: 5e-324, hi: 1, integer: false };
export const INTEGER: Domain = { text: 'a safe integer', lo: -9007199254740991, hi: 9007199254740991, integer: true };
export const COUNT: Domain = { text: 'a safe integer >= 0', lo: 0, hi: 9007199254740991, integer: true };
export const POSITIVE_COUNT: Domain = { text: 'a safe integer >= 1', lo: 1, hi: 9007199254740991, integer: true };

/** The numbers in [lo, hi]. */
export function between(lo: number, hi: number): Domain {
  return { text: `in [${lo}, ${hi}]`, lo, hi, integer: false };
}

/** The numbers in (0, hi]. */
export function positiveUpTo(hi: number): Domain {
  return { text: `in (0, ${hi}]`, lo: Number.MIN_VALUE, hi, integer: false };
}

/** The integers in [lo, hi]. */
export function integersBetween(lo: number, hi: number): Domain {
  return { text: `an integer in [${lo}, ${hi}]`, lo, hi, integer: true };
}

/** Whether `value` is a number of the domain. */
export function inDomain(value: unknown, domain: Domain): value is number {
  return (
    typeof value === 'number' &&
    value >= domain.lo &&
    value <= domain.hi &&
    (!domain.integer || Number.isInteger(value))
  );
}
