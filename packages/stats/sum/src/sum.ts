import { contiguous, sumOf } from '@variates/stats-base/internal';

/**
 * The sum, as accurate as if it were added in twice the precision.
 *
 * @remarks
 * It is infinite only if a value or the result is.
 *
 * @param x - The sample.
 * @returns The sum, which is 0 for no data.
 * @see mean
 * @forms statistic
 *
 * @example
 * ```ts
 * sum([1, 2, 3]); // => 6
 * sum([1e100, 1, -1e100]); // => 1
 * ```
 */
export function sum(N: number, x: ArrayLike<number>, strideX: number, offsetX: number): number {
  return sumOf(contiguous(N, x, strideX, offsetX));
}
