import { contiguous, interpolate, quantilesOf } from '@variates/stats-base/internal';

/**
 * The mean of the lower and the upper quartile.
 *
 * @param x - The sample.
 * @returns (Q1 + Q3) / 2, or NaN for no data.
 * @see quantile, trimean, midrange
 * @forms statistic
 *
 * @example
 * ```ts
 * midhinge([1, 1, 1, 2, 3]); // => 1.5
 * ```
 */
export function midhinge(N: number, x: ArrayLike<number>, strideX: number, offsetX: number): number {
  const [lower, upper] = quantilesOf(contiguous(N, x, strideX, offsetX), [0.25, 0.75]);
  return interpolate(lower, upper, 0.5);
}
