import { modifiedBessel, real } from '@variates/special-base/internal';

/**
 * The modified Bessel function of the first kind, `iv` in SciPy.
 *
 * @param nu - The order: above -1, or a whole number.
 * @param x - From 0 up, or any number if the order is whole.
 * @returns I_nu(x), or NaN outside the domain.
 * @throws TypeError if an argument is not a number.
 * @see besselIScaled
 *
 * @example
 * ```ts
 * besselI(0, 1); // => ~1.26606587775
 * besselI(2.5, 100); // => ~1.04055319614e+42
 * ```
 */
export function besselI(nu: number, x: number): number {
  return modifiedBessel(real('besselI', 'nu', nu), real('besselI', 'x', x), false);
}
