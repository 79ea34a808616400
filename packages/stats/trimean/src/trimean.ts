import { contiguous, interpolate, quantilesOf } from '@variates/stats-base/internal';

/**
 * Tukey's trimean: the mean of the median and the midhinge.
 *
 * @param x - The sample.
 * @returns (Q1 + 2 Q2 + Q3) / 4, or NaN for no data.
 * @see median, midhinge, quantile
 * @forms statistic
 *
 * @example
 * ```ts
 * trimean([1, 1, 1, 2, 3]); // => 1.25
 * ```
 */
export function trimean(N: number, x: ArrayLike<number>, strideX: number, offsetX: number): number {
  const [lower, middle, upper] = quantilesOf(contiguous(N, x, strideX, offsetX), [0.25, 0.5, 0.75]);
  return interpolate(middle, interpolate(lower, upper, 0.5), 0.5);
}
