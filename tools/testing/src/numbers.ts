import { readFileSync } from 'node:fs';
import { expect } from 'vitest';

const SPELLED = new Set(['NaN', 'Infinity', '-Infinity']);

/** Reads a JSON fixture in which NaN and the infinities are strings. */
export function readFixture<T>(file: URL | string): T {
  return JSON.parse(readFileSync(file, 'utf8'), (_, value) => (SPELLED.has(value) ? Number(value) : value)) as T;
}

/** The error relative to `expected`, or to `floor` where that is larger. NaN and infinities must match. */
export function relativeError(actual: number, expected: number, floor: number = 0): number {
  if (actual === expected || (Number.isNaN(actual) && Number.isNaN(expected))) return 0;
  const error = Math.abs(actual - expected) / Math.max(Math.abs(expected), floor);
  return Number.isNaN(error) ? Infinity : error;
}

export function expectClose(
  actual: number,
  expected: number,
  tolerance: number,
  label: string = '',
  floor: number = 0,
): void {
  const error = relativeError(actual, expected, floor);
  if (error > tolerance)
    expect.fail(`${label} ${actual} is not ${expected}: error ${error.toExponential(1)} > ${tolerance}`);
}
