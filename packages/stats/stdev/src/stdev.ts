import { contiguous, spreadOf } from '@variates/stats-base/internal';

/**
 * The sample standard deviation, with divisor n - 1.
 *
 * @remarks
 * It stays accurate where the variance itself overflows or underflows.
 *
 * @param x - The sample.
 * @returns The standard deviation, or NaN for fewer than two values.
 * @see variance, medianAbsoluteDeviation
 * @forms statistic
 *
 * @example
 * ```ts
 * stdev([1, 2, 3, 4, 5]); // => ~1.58113883008419
 * stdev([1e200, 3e200]); // => ~1.41421356e200
 * ```
 */
export function stdev(N: number, x: ArrayLike<number>, strideX: number, offsetX: number): number {
  const { variance, unit } = spreadOf(contiguous(N, x, strideX, offsetX));
  return Math.sqrt(variance) * unit;
}
