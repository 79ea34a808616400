import { contiguous, extent } from '@variates/stats-base/internal';

/**
 * The largest value.
 *
 * @param x - The sample.
 * @returns The maximum, or NaN if there is no data or any value is NaN.
 * @see min, range
 * @forms statistic
 *
 * @example
 * ```ts
 * max([3, -1, 2]); // => 3
 * ```
 */
export function max(N: number, x: ArrayLike<number>, strideX: number, offsetX: number): number {
  return extent(contiguous(N, x, strideX, offsetX))[1];
}
