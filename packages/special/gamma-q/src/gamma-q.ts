import { gammaTail, real } from '@variates/special-base/internal';

/**
 * The regularised upper incomplete gamma function Q(a, x), `gammaincc` in SciPy.
 *
 * @remarks
 * It uses a series, a continued fraction, or Temme's uniform expansion for a large shape, so that the cost is
 * bounded for all arguments.
 *
 * @param a - The shape, from 0 up.
 * @param x - The limit of integration, from 0 up.
 * @returns The integral of t^(a - 1) exp(-t) / Gamma(a) from x to infinity, or NaN outside the domain.
 * @throws TypeError if an argument is not a number.
 * @see gammaP, logGammaQ, gammaQInverse
 *
 * @example
 * ```ts
 * gammaQ(2, 50); // => ~9.83662422462e-21
 * ```
 */
export function gammaQ(a: number, x: number): number {
  return gammaTail(real('gammaQ', 'a', a), real('gammaQ', 'x', x), true);
}
