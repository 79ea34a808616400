import { type Domain, inDomain } from './domain.ts';

/** An array that a function may fill with numbers. */
export interface NumericArray {
  readonly length: number;
  [index: number]: number;
}

/** A short rendering of any value, for an error message. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}...` : value);
  if (typeof value === 'bigint') return `${value}n`;
  return Object(value) === value ? Object.prototype.toString.call(value).slice(8, -1) : String(value);
}

/** The error for an argument of the wrong type: "caller: name must be expected, got value". */
export function wrongType(caller: string, name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${caller}: ${name} must be ${expected}, got ${show(value)}`);
}

/** The error for an argument of the right type outside its domain. */
export function wrongValue(caller: string, name: string, expected: string, value: unknown): RangeError {
  return new RangeError(`${caller}: ${name} must be ${expected}, got ${show(value)}`);
}

/** Returns `value` if it is a number of the domain. */
export function checkNumber(caller: string, name: string, value: unknown, domain: Domain): number {
  if (inDomain(value, domain)) return value;
  throw (typeof value === 'number' ? wrongValue : wrongType)(caller, name, domain.text, value);
}

/** Whether `value` is an object with a usable `length`. Strings and functions are not arrays. */
export function isArrayLike(value: unknown): value is ArrayLike<unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const { length } = value as ArrayLike<unknown>;
  return Number.isSafeInteger(length) && length >= 0;
}

/** Checks that `value` is an array, a typed array or another array-like object. */
export function checkArray(caller: string, name: string, value: unknown): void {
  if (!isArrayLike(value)) throw wrongType(caller, name, 'an array', value);
}

/** Checks that `value` is array-like and holds numbers alone. A typed array is judged by its first element. */
export function checkNumbers(caller: string, name: string, value: unknown): void {
  if (!isArrayLike(value)) throw wrongType(caller, name, 'an array of numbers', value);
  const count = ArrayBuffer.isView(value) ? Math.min(1, value.length) : value.length;
  for (let i = 0; i < count; i++) {
    if (typeof value[i] !== 'number') throw wrongType(caller, `${name}[${i}]`, 'a number', value[i]);
  }
}

/** Returns `value` if it is one of the `choices`. */
export function checkChoice<T extends string>(caller: string, name: string, value: unknown, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  throw (typeof value === 'string' ? wrongValue : wrongType)(caller, name, `one of ${choices.join(', ')}`, value);
}

/** Returns `value` if it is a boolean. */
export function checkBoolean(caller: string, name: string, value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  throw wrongType(caller, name, 'true or false', value);
}

/** Checks that `value` is an options object. */
export function checkOptions(caller: string, value: unknown): void {
  if (typeof value !== 'object' || value === null || isArrayLike(value))
    throw wrongType(caller, 'options', 'an object', value);
}
