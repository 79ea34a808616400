import { expSquare, real, scaledErfc, smallErf } from '@variates/special-base/internal';

/**
 * The complementary error function, 1 - erf(x), to full relative precision for large x.
 *
 * @param x - Any number.
 * @returns A value in [0, 2].
 * @throws TypeError if an argument is not a number.
 * @see erf, erfcx, erfcinv
 *
 * @example
 * ```ts
 * erfc(10); // => ~2.08848758376e-45
 * ```
 */
export function erfc(x: number): number {
  const size = Math.abs(real('erfc', 'x', x));
  if (size <= 0.5) return 1 - smallErf(x);
  const tail = scaledErfc(size) * expSquare(-1, x);
  return x > 0 ? tail : 2 - tail;
}
