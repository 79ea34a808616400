import { contiguous, medianOf } from '@variates/stats-base/internal';

/**
 * The middle value, or the mean of the middle two.
 *
 * @remarks
 * It is found by selection: linear time as a rule, and n log n at worst.
 *
 * @param x - The sample.
 * @returns The median, or NaN for no data.
 * @see quantile, mean
 * @forms statistic
 *
 * @example
 * ```ts
 * median([3, 1, 2]); // => 2
 * median([1, 2, 3, 4]); // => 2.5
 * ```
 */
export function median(N: number, x: ArrayLike<number>, strideX: number, offsetX: number): number {
  return medianOf(contiguous(N, x, strideX, offsetX));
}
