import { contiguous, spreadOf } from '@variates/stats-base/internal';

/**
 * The sample variance, with divisor n - 1.
 *
 * @remarks
 * A large mean costs no accuracy, and equal numbers give exactly 0.
 *
 * @param x - The sample.
 * @returns The variance, or NaN for fewer than two values.
 * @see stdev, covariance, Moments
 * @forms statistic
 *
 * @example
 * ```ts
 * variance([1, 2, 3]); // => 1
 * variance([1e9 + 1, 1e9 + 2, 1e9 + 3]); // => 1
 * ```
 */
export function variance(N: number, x: ArrayLike<number>, strideX: number, offsetX: number): number {
  const spread = spreadOf(contiguous(N, x, strideX, offsetX));
  return spread.variance * spread.unit * spread.unit;
}
