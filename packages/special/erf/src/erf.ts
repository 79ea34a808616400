import { real, scaledErfc, smallErf } from '@variates/special-base/internal';

/**
 * The error function: 2 / sqrt(pi) times the integral of exp(-t^2) from 0 to x.
 *
 * @param x - Any number.
 * @returns A value in [-1, 1].
 * @throws TypeError if an argument is not a number.
 * @see erfc, erfinv
 *
 * @example
 * ```ts
 * erf(1); // => ~0.84270079295
 * ```
 */
export function erf(x: number): number {
  const size = Math.abs(real('erf', 'x', x));
  return size <= 0.5 ? smallErf(x) : Math.sign(x) * (1 - Math.exp(-x * x) * scaledErfc(size));
}
