import { contiguous, extent } from '@variates/stats-base/internal';

/**
 * The distance from the smallest value to the largest.
 *
 * @param x - The sample.
 * @returns The range, or NaN for no data.
 * @see min, max, iqr
 * @forms statistic
 *
 * @example
 * ```ts
 * range([0, 1, 2, 2]); // => 2
 * ```
 */
export function range(N: number, x: ArrayLike<number>, strideX: number, offsetX: number): number {
  const [lo, hi] = extent(contiguous(N, x, strideX, offsetX));
  return hi - lo;
}
