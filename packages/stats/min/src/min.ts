import { contiguous, extent } from '@variates/stats-base/internal';

/**
 * The smallest value.
 *
 * @param x - The sample.
 * @returns The minimum, or NaN if there is no data or any value is NaN.
 * @see max, range
 * @forms statistic
 *
 * @example
 * ```ts
 * min([3, -1, 2]); // => -1
 * ```
 */
export function min(N: number, x: ArrayLike<number>, strideX: number, offsetX: number): number {
  return extent(contiguous(N, x, strideX, offsetX))[0];
}
