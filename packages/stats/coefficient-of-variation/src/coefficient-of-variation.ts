import { contiguous, meanOf, spreadOf } from '@variates/stats-base/internal';

/**
 * The standard deviation divided by the mean.
 *
 * @param x - The sample.
 * @returns The ratio, or NaN for fewer than two values or a mean of zero.
 * @see stdev, varianceToMean
 * @forms statistic
 *
 * @example
 * ```ts
 * coefficientOfVariation([1, 2, 3, 4, 5]); // => ~0.52704627669473
 * ```
 */
export function coefficientOfVariation(N: number, x: ArrayLike<number>, strideX: number, offsetX: number): number {
  const values = contiguous(N, x, strideX, offsetX);
  const { variance, unit } = spreadOf(values);
  return Math.sqrt(variance) / (meanOf(values) / unit || NaN);
}
