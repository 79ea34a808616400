import { contiguous, quantilesOf, scaled } from '@variates/stats-base/internal';

/**
 * The quartile skewness of Yule and Bowley.
 *
 * @param x - The sample.
 * @returns (Q1 - 2 Q2 + Q3) / (Q3 - Q1), in [-1, 1], or NaN if the outer quartiles are equal.
 * @see skewness, quantile
 * @forms statistic
 *
 * @example
 * ```ts
 * yuleSkewness([1, 1, 1, 2]); // => 1
 * ```
 */
export function yuleSkewness(N: number, x: ArrayLike<number>, strideX: number, offsetX: number): number {
  const quartiles = Float64Array.from(quantilesOf(contiguous(N, x, strideX, offsetX), [0.25, 0.5, 0.75]));
  const [lower, middle, upper] = scaled(quartiles).values;
  return (upper - middle - (middle - lower)) / (upper - lower);
}
