import { centralSlope, real, tailScore } from '@variates/special-base/internal';

/**
 * The inverse of the error function.
 *
 * @param y - A value in [-1, 1].
 * @returns The x with erf(x) = y, or NaN outside the domain.
 * @throws TypeError if an argument is not a number.
 * @see erf, erfcinv
 *
 * @example
 * ```ts
 * erfinv(0.5); // => ~0.476936276204
 * erfinv(1); // => Infinity
 * ```
 */
export function erfinv(y: number): number {
  const size = Math.abs(real('erfinv', 'y', y));
  if (size <= 0.85) return y * (centralSlope(y / 2) * (Math.SQRT1_2 / 2));
  return Math.sign(y) * Math.SQRT1_2 * tailScore(Math.log((1 - size) / 2));
}
