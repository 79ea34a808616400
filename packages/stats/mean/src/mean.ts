import { contiguous, meanOf } from '@variates/stats-base/internal';

/**
 * The arithmetic mean.
 *
 * @remarks
 * The sum is compensated and does not overflow. The mean of equal numbers is exactly that number.
 *
 * @param x - The sample.
 * @returns The mean, or NaN for no data.
 * @see sum, weightedMean, trimmedMean, median
 * @forms statistic
 *
 * @example
 * ```ts
 * mean([1, 2, 6]); // => 3
 * mean([1e308, 1.5e308]); // => 1.25e308
 * ```
 *
 * @example
 * ```ts
 * mean.strided(2, [1, 2, 6], 2); // => 3.5
 * ```
 */
export function mean(N: number, x: ArrayLike<number>, strideX: number, offsetX: number): number {
  return meanOf(contiguous(N, x, strideX, offsetX));
}
