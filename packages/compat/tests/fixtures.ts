import { expect } from 'vitest';
import { readFixture } from '../../../tools/testing/src/numbers.ts';

export const recorded = (name: string) => readFixture(new URL(`fixtures/${name}.json`, import.meta.url));

export function expectMembers(owner: object, names: string[]) {
  expect(names.length).toBeGreaterThan(0);
  expect(names.filter((name) => !(name in owner))).toEqual([]);
}

/** Holds 20,000 draws to a mean and a variance: the mean within 4.5 standard errors, the variance within 10%. */
export function expectMoments(draw: () => number, mean: number, variance: number) {
  const x = Array.from({ length: 20_000 }, () => draw());
  const average = x.reduce((sum, value) => sum + value, 0) / x.length;
  const spread = x.reduce((sum, value) => sum + (value - mean) ** 2, 0) / x.length;
  expect(Math.abs(average - mean)).toBeLessThan(4.5 * Math.sqrt(variance / x.length));
  expect(Math.abs(spread / variance - 1)).toBeLessThan(0.1);
}
