import { logGammaTail, real } from '@variates/special-base/internal';

/**
 * The logarithm of the regularised lower incomplete gamma function.
 *
 * @param a - The shape, from 0 up.
 * @param x - The limit of integration, from 0 up.
 * @returns log P(a, x), finite also where P underflows, or NaN outside the domain.
 * @throws TypeError if an argument is not a number.
 * @see gammaP, logGammaQ
 *
 * @example
 * ```ts
 * logGammaP(1000, 10); // => ~-3619.53304535
 * ```
 */
export function logGammaP(a: number, x: number): number {
  return logGammaTail(real('logGammaP', 'a', a), real('logGammaP', 'x', x), false);
}
