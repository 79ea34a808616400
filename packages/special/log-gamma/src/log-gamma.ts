import { logGamma1p, logGammaPositive, real, sinPi } from '@variates/special-base/internal';

/**
 * The logarithm of the absolute value of the gamma function, `gammaln` in SciPy.
 *
 * @remarks
 * Near the zeros below x = -2 the error is small in absolute terms only.
 *
 * @param x - Any number.
 * @returns log |Gamma(x)|, which is Infinity at 0 and the negative integers.
 * @throws TypeError if an argument is not a number.
 * @see gamma, logBeta
 *
 * @example
 * ```ts
 * logGamma(1000); // => ~5905.22042321
 * logGamma(1); // => 0
 * ```
 */
export function logGamma(x: number): number {
  if (real('logGamma', 'x', x) >= 0) return logGammaPositive(x);
  if (x > -0.5) return logGamma1p(x) - Math.log(-x);
  // The reflection formula, DLMF 5.5.3.
  return Number.isInteger(x) ? Infinity : Math.log(Math.PI / Math.abs(sinPi(x))) - logGamma1p(-x);
}
