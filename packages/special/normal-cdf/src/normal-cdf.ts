import { normalTail, real } from '@variates/special-base/internal';

/**
 * The standard normal distribution function, `ndtr` in SciPy.
 *
 * @param z - Any number.
 * @returns The probability of a value up to z. That of a value above z is `normalCdf(-z)`.
 * @throws TypeError if an argument is not a number.
 * @see logNormalCdf, normalQuantile
 *
 * @example
 * ```ts
 * normalCdf(1.96); // => ~0.975002104852
 * normalCdf(-30); // => ~4.90671392715e-198
 * ```
 */
export function normalCdf(z: number): number {
  return normalTail(-real('normalCdf', 'z', z));
}
