import { logBetaPositive, real } from '@variates/special-base/internal';

/**
 * The logarithm of the beta function, `betaln` in SciPy.
 *
 * @remarks
 * Where B(a, b) is near 1 the error is small in absolute terms only.
 *
 * @param a - A number from 0 up.
 * @param b - A number from 0 up.
 * @returns log B(a, b), or NaN if an argument is negative.
 * @throws TypeError if an argument is not a number.
 * @see beta, logGamma
 *
 * @example
 * ```ts
 * logBeta(1000, 2000); // => ~-1911.87461421
 * ```
 */
export function logBeta(a: number, b: number): number {
  return Math.min(real('logBeta', 'a', a), real('logBeta', 'b', b)) >= 0 ? logBetaPositive(a, b) : NaN;
}
