import { centred, contiguous, cosine } from '@variates/stats-base/internal';

/**
 * Pearson's coefficient of linear correlation.
 *
 * @param x - The first sample.
 * @param y - The second sample, paired with the first.
 * @returns The correlation, in [-1, 1], or NaN if a sample has no spread.
 * @throws RangeError if the samples differ in length.
 * @see covariance, spearman, kendall
 * @forms statistic
 *
 * @example
 * ```ts
 * pearson([1, 9, 10], [1, 2, 10]); // => ~0.664383561643836
 * ```
 */
export function pearson(
  N: number,
  x: ArrayLike<number>,
  strideX: number,
  offsetX: number,
  y: ArrayLike<number>,
  strideY: number,
  offsetY: number,
): number {
  return cosine(centred(contiguous(N, x, strideX, offsetX)).values, centred(contiguous(N, y, strideY, offsetY)).values);
}
