import { betaTail, real } from '@variates/special-base/internal';

/**
 * The regularised incomplete beta function I_x(a, b), `betainc` in SciPy.
 *
 * @remarks
 * It uses a continued fraction, or Temme's uniform expansion for large shapes, so that the cost is bounded for
 * all arguments. The upper tail is `betaInc(b, a, 1 - x)`.
 *
 * @param a - The first shape, above 0.
 * @param b - The second shape, above 0. The sum of the shapes must be finite.
 * @param x - The limit of integration, in [0, 1].
 * @returns The integral of t^(a - 1) (1 - t)^(b - 1) / B(a, b) from 0 to x, or NaN outside the domain.
 * @throws TypeError if an argument is not a number.
 * @see betaIncInverse, beta
 *
 * @example
 * ```ts
 * betaInc(2.5, 4, 0.3); // => ~0.352197585907
 * ```
 */
export function betaInc(a: number, b: number, x: number): number {
  return betaTail(real('betaInc', 'a', a), real('betaInc', 'b', b), real('betaInc', 'x', x), 1 - x);
}
