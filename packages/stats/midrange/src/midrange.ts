import { contiguous, extent, interpolate } from '@variates/stats-base/internal';

/**
 * The mean of the smallest and the largest value.
 *
 * @param x - The sample.
 * @returns The midrange, or NaN for no data.
 * @see range, midhinge
 * @forms statistic
 *
 * @example
 * ```ts
 * midrange([0, 0, 0, 1, 2]); // => 1
 * ```
 */
export function midrange(N: number, x: ArrayLike<number>, strideX: number, offsetX: number): number {
  return interpolate(...extent(contiguous(N, x, strideX, offsetX)), 0.5);
}
