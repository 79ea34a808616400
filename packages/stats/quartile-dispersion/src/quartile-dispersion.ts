import { contiguous, quantilesOf, unitFor } from '@variates/stats-base/internal';

/**
 * The quartile coefficient of dispersion.
 *
 * @param x - The sample.
 * @returns (Q3 - Q1) / (Q3 + Q1), or NaN for no data or if the quartiles sum to zero.
 * @see iqr, coefficientOfVariation
 * @forms statistic
 *
 * @example
 * ```ts
 * quartileDispersion([1, 2, 3]); // => 0.25
 * ```
 */
export function quartileDispersion(N: number, x: ArrayLike<number>, strideX: number, offsetX: number): number {
  const [lower, upper] = quantilesOf(contiguous(N, x, strideX, offsetX), [0.25, 0.75]);
  const unit = unitFor(lower, upper);
  return (upper / unit - lower / unit) / (upper / unit + lower / unit || NaN);
}
