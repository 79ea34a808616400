import { gammaTailInverse, real } from '@variates/special-base/internal';

/**
 * The inverse of the regularised upper incomplete gamma function, `gammainccinv` in SciPy.
 *
 * @param a - The shape, finite and above 0.
 * @param q - A probability.
 * @returns The x with Q(a, x) = q, or NaN outside the domain.
 * @throws TypeError if an argument is not a number.
 * @see gammaQ, gammaPInverse
 *
 * @example
 * ```ts
 * gammaQInverse(2, 0.25); // => ~2.69263452889
 * ```
 */
export function gammaQInverse(a: number, q: number): number {
  return gammaTailInverse(real('gammaQInverse', 'a', a), real('gammaQInverse', 'q', q), true);
}
