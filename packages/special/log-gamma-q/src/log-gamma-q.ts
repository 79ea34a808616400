import { logGammaTail, real } from '@variates/special-base/internal';

/**
 * The logarithm of the regularised upper incomplete gamma function.
 *
 * @param a - The shape, from 0 up.
 * @param x - The limit of integration, from 0 up.
 * @returns log Q(a, x), finite also where Q underflows, or NaN outside the domain.
 * @throws TypeError if an argument is not a number.
 * @see gammaQ, logGammaP
 *
 * @example
 * ```ts
 * logGammaQ(2, 1000); // => ~-993.091245221
 * ```
 */
export function logGammaQ(a: number, x: number): number {
  return logGammaTail(real('logGammaQ', 'a', a), real('logGammaQ', 'x', x), true);
}
