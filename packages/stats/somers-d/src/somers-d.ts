import { concordance, contiguous } from '@variates/stats-base/internal';

/**
 * Somers' D of y given x: concordant less discordant pairs, as a share of the pairs whose x differ.
 *
 * @remarks
 * It takes O(n log n) time.
 *
 * @param x - The independent variable.
 * @param y - The dependent variable, paired with `x`.
 * @returns The coefficient, in [-1, 1], or NaN if x has no spread.
 * @throws RangeError if the samples differ in length.
 * @see kendall
 * @forms statistic
 *
 * @example
 * ```ts
 * somersD([1, 2, 3], [4, 6, 6]); // => ~0.666666666666667
 * somersD([1, 1, 0], [4, 5, 6]); // => -1
 * ```
 */
export function somersD(
  N: number,
  x: ArrayLike<number>,
  strideX: number,
  offsetX: number,
  y: ArrayLike<number>,
  strideY: number,
  offsetY: number,
): number {
  const { score, untiedX } = concordance(contiguous(N, x, strideX, offsetX), contiguous(N, y, strideY, offsetY));
  return score / untiedX;
}
