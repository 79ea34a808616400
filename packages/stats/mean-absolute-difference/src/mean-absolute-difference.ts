import { contiguous, meanDifferenceOf, scaled } from '@variates/stats-base/internal';

/**
 * The mean distance between two values, over all n^2 ordered pairs.
 *
 * @param x - The sample.
 * @returns The mean distance, or NaN for fewer than two values.
 * @see relativeMeanAbsoluteDifference, gini
 * @forms statistic
 *
 * @example
 * ```ts
 * meanAbsoluteDifference([1, 2, 3, 4]); // => 1.25
 * ```
 */
export function meanAbsoluteDifference(N: number, x: ArrayLike<number>, strideX: number, offsetX: number): number {
  const { values, unit } = scaled(contiguous(N, x, strideX, offsetX));
  return meanDifferenceOf(values) * unit;
}
