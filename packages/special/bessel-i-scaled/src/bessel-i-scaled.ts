import { modifiedBessel, real } from '@variates/special-base/internal';

/**
 * The modified Bessel function of the first kind times exp(-|x|), `ive` in SciPy.
 *
 * @param nu - The order: above -1, or a whole number.
 * @param x - From 0 up, or any number if the order is whole.
 * @returns exp(-|x|) I_nu(x), which stays finite for large x, or NaN outside the domain.
 * @throws TypeError if an argument is not a number.
 * @see besselI
 *
 * @example
 * ```ts
 * besselIScaled(1, 10000); // => ~0.00398927319598
 * ```
 */
export function besselIScaled(nu: number, x: number): number {
  return modifiedBessel(real('besselIScaled', 'nu', nu), real('besselIScaled', 'x', x), true);
}
