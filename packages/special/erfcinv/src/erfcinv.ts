import { normalScore, real, tailScore } from '@variates/special-base/internal';

/**
 * The inverse of the complementary error function.
 *
 * @param y - A value in [0, 2].
 * @returns The x with erfc(x) = y, or NaN outside the domain.
 * @throws TypeError if an argument is not a number.
 * @see erfc, erfinv
 *
 * @example
 * ```ts
 * erfcinv(1e-20); // => ~6.60158062236
 * ```
 */
export function erfcinv(y: number): number {
  // Half of a subnormal y would be rounded.
  if (real('erfcinv', 'y', y) < 1e-300) return Math.SQRT1_2 * tailScore(Math.log(y) - Math.LN2);
  return 0 - Math.SQRT1_2 * normalScore(y / 2);
}
