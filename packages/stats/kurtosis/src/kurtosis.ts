import { adjustedKurtosis, contiguous, standardMoment } from '@variates/stats-base/internal';

/**
 * The sample excess kurtosis, which is unbiased for normal data.
 *
 * @param x - The sample.
 * @returns The kurtosis G2, or NaN for fewer than four values or no spread.
 * @see skewness, moment
 * @forms statistic
 *
 * @example
 * ```ts
 * kurtosis([1, 1, 3, 1, 1]); // => ~5.000000000000
 * ```
 */
export function kurtosis(N: number, x: ArrayLike<number>, strideX: number, offsetX: number): number {
  return adjustedKurtosis(N, standardMoment(contiguous(N, x, strideX, offsetX), 4));
}
