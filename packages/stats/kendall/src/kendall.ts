import { concordance, contiguous } from '@variates/stats-base/internal';

/**
 * Kendall's rank correlation tau-b, which allows for ties.
 *
 * @remarks
 * It takes O(n log n) time.
 *
 * @param x - The first sample.
 * @param y - The second sample, paired with the first.
 * @returns The correlation, in [-1, 1], or NaN if a sample has no spread.
 * @throws RangeError if the samples differ in length.
 * @see spearman, somersD
 * @forms statistic
 *
 * @example
 * ```ts
 * kendall([1, 2, 3], [1, 4, 2]); // => ~0.333333333333333
 * ```
 */
export function kendall(
  N: number,
  x: ArrayLike<number>,
  strideX: number,
  offsetX: number,
  y: ArrayLike<number>,
  strideY: number,
  offsetY: number,
): number {
  const { score, untiedX, untiedY } = concordance(
    contiguous(N, x, strideX, offsetX),
    contiguous(N, y, strideY, offsetY),
  );
  return score / Math.sqrt(untiedX * untiedY);
}
