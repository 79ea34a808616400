/**
 * The arithmetic mean.
 *
 * @param x - The sample.
 * @returns The mean, or NaN for no data.
 * @forms statistic
 *
 * @example
 * ```ts
 * mean([1, 2, 6]); // => 3
 * ```
 *
 * @example
 * ```ts
 * mean.strided(2, [1, 2, 6], 2); // => 3.5
 * ```
 */
export function mean(N: number, x: ArrayLike<number>, strideX: number, offsetX: number): number {
  if (N <= 0) return NaN;
  let rough = 0;
  for (let i = 0, at = offsetX; i < N; i++, at += strideX) rough += x[at] / N;
  let residual = 0;
  for (let i = 0, at = offsetX; i < N; i++, at += strideX) residual += x[at] - rough;
  return Number.isFinite(residual) ? rough + residual / N : rough;
}
