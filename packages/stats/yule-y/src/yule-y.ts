import { associationOf, oddsOf } from '@variates/stats-base/internal';

/**
 * Yule's coefficient of colligation of two binary variables.
 *
 * @param p00 - The probability or count of X = 0 and Y = 0.
 * @param p01 - The probability or count of X = 0 and Y = 1.
 * @param p10 - The probability or count of X = 1 and Y = 0.
 * @param p11 - The probability or count of X = 1 and Y = 1.
 * @returns (r - 1) / (r + 1) for the square root r of the odds ratio, in [-1, 1].
 * @see oddsRatio, yuleQ
 *
 * @example
 * ```ts
 * yuleY(0.1, 0.2, 0.3, 0.4); // => ~-0.10102051443364
 * ```
 */
export function yuleY(p00: number, p01: number, p10: number, p11: number): number {
  return associationOf(Math.sqrt(oddsOf('yuleY', p00, p01, p10, p11)));
}
