import { contiguous, quantilesOf } from '@variates/stats-base/internal';

/**
 * The interquartile range.
 *
 * @param x - The sample.
 * @returns Q3 - Q1, or NaN for no data.
 * @see quantile, range, medianAbsoluteDeviation
 * @forms statistic
 *
 * @example
 * ```ts
 * iqr([1, 1, 2, 3, 3]); // => 2
 * ```
 */
export function iqr(N: number, x: ArrayLike<number>, strideX: number, offsetX: number): number {
  const [lower, upper] = quantilesOf(contiguous(N, x, strideX, offsetX), [0.25, 0.75]);
  return upper - lower;
}
