import { centred, contiguous, cosine } from '@variates/stats-base/internal';

/**
 * The point-biserial correlation of a measurement with a label of 0 or 1.
 *
 * @param x - The measurements.
 * @param y - The labels, one for each measurement.
 * @returns Pearson's correlation, or NaN if a sample has no spread or a label is neither 0 nor 1.
 * @throws RangeError if the samples differ in length.
 * @see pearson
 * @forms statistic
 *
 * @example
 * ```ts
 * pointBiserial([1, 2, 3], [0, 0, 1]); // => ~0.86602540378444
 * ```
 */
export function pointBiserial(
  N: number,
  x: ArrayLike<number>,
  strideX: number,
  offsetX: number,
  y: ArrayLike<number>,
  strideY: number,
  offsetY: number,
): number {
  const labels = contiguous(N, y, strideY, offsetY);
  if (!labels.every((label) => label === 0 || label === 1)) return NaN;
  return cosine(centred(contiguous(N, x, strideX, offsetX)).values, centred(labels).values);
}
