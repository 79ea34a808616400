import { betaTerm, logBetaPositive, real } from '@variates/special-base/internal';

/**
 * The beta function, Gamma(a) Gamma(b) / Gamma(a + b).
 *
 * @param a - A number from 0 up.
 * @param b - A number from 0 up.
 * @returns B(a, b), or NaN if an argument is negative.
 * @throws TypeError if an argument is not a number.
 * @see logBeta, betaInc, gamma
 *
 * @example
 * ```ts
 * beta(2.5, 4); // => ~0.0277056277056
 * ```
 */
export function beta(a: number, b: number): number {
  const small = Math.min(real('beta', 'a', a), real('beta', 'b', b));
  const large = Math.max(a, b);
  if (!(small >= 0)) return NaN;
  const x = small / (a + b);
  if (!(x > 1e-300)) return Math.exp(logBetaPositive(a, b));
  // x^a y^b / betaTerm is B at any x, so the rounding of x does no harm.
  const y = 1 - x;
  const rest = large < 1e15 ? y ** large * Math.exp((large * (1 - y - x)) / y) : Math.exp(large * Math.log1p(-x));
  const power = x ** small;
  return power === 0 ? 0 : (power / betaTerm(small, large, x, y)) * rest;
}
