import { contiguous, distancesOf, squaredDistanceCovariance } from '@variates/stats-base/internal';

/**
 * The distance covariance, which measures dependence of any shape.
 *
 * @remarks
 * This is the V-statistic of Székely, Rizzo and Bakirov (2007), not its square. It takes O(n log n) time and O(n)
 * memory.
 *
 * @param x - The first sample.
 * @param y - The second sample, paired with the first.
 * @returns The distance covariance, or NaN for no data.
 * @throws RangeError if the samples differ in length.
 * @see distanceCorrelation, distanceVariance, hsic
 * @forms statistic
 *
 * @example
 * ```ts
 * distanceCovariance([1, 2, 3], [2, 1, 2]); // => ~0.31426968052735
 * ```
 */
export function distanceCovariance(
  N: number,
  x: ArrayLike<number>,
  strideX: number,
  offsetX: number,
  y: ArrayLike<number>,
  strideY: number,
  offsetY: number,
): number {
  const a = distancesOf(contiguous(N, x, strideX, offsetX));
  const b = distancesOf(contiguous(N, y, strideY, offsetY));
  if (!a || !b) return NaN;
  return Math.sqrt(squaredDistanceCovariance(a, b)) * (Math.sqrt(a.unit) * Math.sqrt(b.unit));
}
