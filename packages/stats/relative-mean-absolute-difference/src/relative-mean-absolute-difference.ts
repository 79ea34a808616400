import { contiguous, relativeDifferenceOf } from '@variates/stats-base/internal';

/**
 * The mean absolute difference divided by the mean.
 *
 * @param x - The sample.
 * @returns The ratio, or NaN for fewer than two values or a mean of zero.
 * @see meanAbsoluteDifference, gini
 * @forms statistic
 *
 * @example
 * ```ts
 * relativeMeanAbsoluteDifference([1, 2, 3, 4]); // => 0.5
 * ```
 */
export function relativeMeanAbsoluteDifference(
  N: number,
  x: ArrayLike<number>,
  strideX: number,
  offsetX: number,
): number {
  return relativeDifferenceOf(contiguous(N, x, strideX, offsetX));
}
