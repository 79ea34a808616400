import { adjustedSkewness, contiguous, standardMoment } from '@variates/stats-base/internal';

/**
 * The sample skewness, adjusted for bias.
 *
 * @param x - The sample.
 * @returns The skewness G1, or NaN for fewer than three values or no spread.
 * @see kurtosis, yuleSkewness, moment
 * @forms statistic
 *
 * @example
 * ```ts
 * skewness([1, 1, 1, 2]); // => ~2.000000000000
 * ```
 */
export function skewness(N: number, x: ArrayLike<number>, strideX: number, offsetX: number): number {
  return adjustedSkewness(N, standardMoment(contiguous(N, x, strideX, offsetX), 3));
}
