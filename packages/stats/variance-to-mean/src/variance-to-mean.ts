import { contiguous, meanOf, spreadOf } from '@variates/stats-base/internal';

/**
 * The variance divided by the mean, which is near 1 for Poisson counts.
 *
 * @param x - The sample.
 * @returns The ratio, or NaN for fewer than two values or a mean of zero.
 * @see variance, coefficientOfVariation
 * @forms statistic
 *
 * @example
 * ```ts
 * varianceToMean([1, 2, 3, 4, 5]); // => ~0.833333333333333
 * ```
 */
export function varianceToMean(N: number, x: ArrayLike<number>, strideX: number, offsetX: number): number {
  const values = contiguous(N, x, strideX, offsetX);
  const { variance, unit } = spreadOf(values);
  return (variance / (meanOf(values) / unit || NaN)) * unit;
}
