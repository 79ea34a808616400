import { normalScore, real } from '@variates/special-base/internal';

/**
 * The standard normal quantile function, `ndtri` in SciPy.
 *
 * @param p - A probability.
 * @returns The z with normalCdf(z) = p, or NaN outside [0, 1].
 * @throws TypeError if an argument is not a number.
 * @see normalCdf
 *
 * @example
 * ```ts
 * normalQuantile(0.975); // => ~1.95996398454
 * normalQuantile(0); // => -Infinity
 * ```
 */
export function normalQuantile(p: number): number {
  return normalScore(real('normalQuantile', 'p', p));
}
