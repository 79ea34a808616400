import { gammaTail, real } from '@variates/special-base/internal';

/**
 * The regularised lower incomplete gamma function P(a, x), `gammainc` in SciPy.
 *
 * @remarks
 * It uses a series, a continued fraction, or Temme's uniform expansion for a large shape, so that the cost is
 * bounded for all arguments.
 *
 * @param a - The shape, from 0 up.
 * @param x - The limit of integration, from 0 up.
 * @returns The integral of t^(a - 1) exp(-t) / Gamma(a) from 0 to x, or NaN outside the domain.
 * @throws TypeError if an argument is not a number.
 * @see gammaQ, logGammaP, gammaPInverse
 *
 * @example
 * ```ts
 * gammaP(2, 3); // => ~0.800851726529
 * ```
 */
export function gammaP(a: number, x: number): number {
  return gammaTail(real('gammaP', 'a', a), real('gammaP', 'x', x), false);
}
