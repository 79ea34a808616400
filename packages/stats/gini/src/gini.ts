import { contiguous, relativeDifferenceOf } from '@variates/stats-base/internal';

/**
 * The Gini coefficient: half the relative mean absolute difference.
 *
 * @param x - The sample.
 * @returns The coefficient, or NaN for fewer than two values or a mean of zero.
 * @see relativeMeanAbsoluteDifference
 * @forms statistic
 *
 * @example
 * ```ts
 * gini([1, 2, 3, 4]); // => 0.25
 * gini([1, 1, 1, 7]); // => 0.45
 * ```
 */
export function gini(N: number, x: ArrayLike<number>, strideX: number, offsetX: number): number {
  return relativeDifferenceOf(contiguous(N, x, strideX, offsetX)) / 2;
}
