import { associationOf, oddsOf } from '@variates/stats-base/internal';

/**
 * Yule's coefficient of association of two binary variables.
 *
 * @param p00 - The probability or count of X = 0 and Y = 0.
 * @param p01 - The probability or count of X = 0 and Y = 1.
 * @param p10 - The probability or count of X = 1 and Y = 0.
 * @param p11 - The probability or count of X = 1 and Y = 1.
 * @returns (R - 1) / (R + 1) for the odds ratio R, in [-1, 1].
 * @see oddsRatio, yuleY
 *
 * @example
 * ```ts
 * yuleQ(0.1, 0.2, 0.3, 0.4); // => ~-0.20000000000000
 * ```
 */
export function yuleQ(p00: number, p01: number, p10: number, p11: number): number {
  return associationOf(oddsOf('yuleQ', p00, p01, p10, p11));
}
