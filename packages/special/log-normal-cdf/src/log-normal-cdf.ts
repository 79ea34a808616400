import { normalTail, real, scaledErfc } from '@variates/special-base/internal';

/**
 * The logarithm of the standard normal distribution function, `log_ndtr` in SciPy.
 *
 * @param z - Any number.
 * @returns log(normalCdf(z)), finite also where the probability underflows.
 * @throws TypeError if an argument is not a number.
 * @see normalCdf
 *
 * @example
 * ```ts
 * logNormalCdf(-100); // => ~-5005.52420869
 * ```
 */
export function logNormalCdf(z: number): number {
  if (real('logNormalCdf', 'z', z) > 0) return Math.log1p(-normalTail(z)) + 0;
  return Math.log(0.5 * scaledErfc(-z * Math.SQRT1_2)) - 0.5 * z * z;
}
