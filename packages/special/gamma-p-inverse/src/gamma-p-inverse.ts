import { gammaTailInverse, real } from '@variates/special-base/internal';

/**
 * The inverse of the regularised lower incomplete gamma function, `gammaincinv` in SciPy.
 *
 * @param a - The shape, finite and above 0.
 * @param p - A probability.
 * @returns The x with P(a, x) = p, or NaN outside the domain.
 * @throws TypeError if an argument is not a number.
 * @see gammaP, gammaQInverse
 *
 * @example
 * ```ts
 * gammaPInverse(2, 0.25); // => ~0.961278763115
 * ```
 */
export function gammaPInverse(a: number, p: number): number {
  return gammaTailInverse(real('gammaPInverse', 'a', a), real('gammaPInverse', 'p', p), false);
}
