import {
  contiguous,
  distancesOf,
  squaredDistanceCovariance,
  squaredDistanceVariance,
} from '@variates/stats-base/internal';

/**
 * The distance correlation, which tends to 0 only for independent variables.
 *
 * @remarks
 * This is the V-statistic of Székely, Rizzo and Bakirov (2007), not its square. It takes O(n log n) time and O(n)
 * memory.
 *
 * @param x - The first sample.
 * @param y - The second sample, paired with the first.
 * @returns The correlation, in [0, 1]: 0 by definition if a sample has no spread, and NaN for no data.
 * @throws RangeError if the samples differ in length.
 * @see distanceCovariance, pearson, hsic
 * @forms statistic
 *
 * @example
 * ```ts
 * distanceCorrelation([1, 2, 3], [2, 1, 2]); // => ~0.56234132519035
 * ```
 */
export function distanceCorrelation(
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
  const spread = Math.sqrt(squaredDistanceVariance(a) * squaredDistanceVariance(b));
  return spread === 0 ? 0 : Math.min(Math.sqrt(squaredDistanceCovariance(a, b) / spread), 1);
}
