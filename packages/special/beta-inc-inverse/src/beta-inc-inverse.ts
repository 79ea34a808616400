import { betaTailInverse, real } from '@variates/special-base/internal';

/**
 * The inverse of the regularised incomplete beta function, `betaincinv` in SciPy.
 *
 * @param a - The first shape, above 0.
 * @param b - The second shape, above 0. The sum of the shapes must be finite.
 * @param p - A probability.
 * @returns The x with I_x(a, b) = p, or NaN outside the domain.
 * @throws TypeError if an argument is not a number.
 * @see betaInc
 *
 * @example
 * ```ts
 * betaIncInverse(2.5, 4, 0.25); // => ~0.248281456794
 * ```
 */
export function betaIncInverse(a: number, b: number, p: number): number {
  return betaTailInverse(
    real('betaIncInverse', 'a', a),
    real('betaIncInverse', 'b', b),
    real('betaIncInverse', 'p', p),
  )[0];
}
