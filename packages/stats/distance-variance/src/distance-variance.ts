import { contiguous, distancesOf, squaredDistanceVariance } from '@variates/stats-base/internal';

/**
 * The distance variance: the distance covariance of a sample with itself.
 *
 * @remarks
 * This is the V-statistic of Székely, Rizzo and Bakirov (2007), not its square. It takes O(n) time and O(n) memory.
 *
 * @param x - The sample.
 * @returns The distance variance, or NaN for no data.
 * @see distanceCovariance, distanceCorrelation
 * @forms statistic
 *
 * @example
 * ```ts
 * distanceVariance([1, 2, 3]); // => ~0.70272836892631
 * ```
 */
export function distanceVariance(N: number, x: ArrayLike<number>, strideX: number, offsetX: number): number {
  const a = distancesOf(contiguous(N, x, strideX, offsetX));
  return a ? Math.sqrt(squaredDistanceVariance(a)) * a.unit : NaN;
}
