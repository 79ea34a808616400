import { oddsOf } from '@variates/stats-base/internal';

/**
 * The odds ratio of two binary variables.
 *
 * @param p00 - The probability or count of X = 0 and Y = 0.
 * @param p01 - The probability or count of X = 0 and Y = 1.
 * @param p10 - The probability or count of X = 1 and Y = 0.
 * @param p11 - The probability or count of X = 1 and Y = 1.
 * @returns p00 p11 / (p01 p10): infinite if only the divisor is 0, and NaN if a cell is negative.
 * @see yuleQ, yuleY
 *
 * @example
 * ```ts
 * oddsRatio(0.1, 0.2, 0.3, 0.4); // => ~0.666666666666667
 * ```
 */
export function oddsRatio(p00: number, p01: number, p10: number, p11: number): number {
  return oddsOf('oddsRatio', p00, p01, p10, p11);
}
