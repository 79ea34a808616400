import type { Uniform01 } from '@variates/prng-base';
import { resolveSource } from '@variates/prng-default/internal';
import { checkRange } from '@variates/random-base/internal';
import { REAL } from '@variates/util-check';

/** The double below x, or near the subnormals the one below that (Rump, Zimmermann, Boldo and Melquiond, 2009). */
const predecessor = (x: number): number => x - (Math.abs(x) * (2 ** -53 + 2 ** -105) + Number.MIN_VALUE);

/**
 * Draws a uniform number from `min` up to, but not including, `max`.
 *
 * @remarks
 * A draw that would round to `max` becomes the double below it. Equal bounds give that number.
 *
 * @param min - The smallest result, a finite number.
 * @param max - The upper bound, a finite number.
 * @param rng - The generator, or any function that returns numbers on [0, 1). A shared one by default.
 * @returns The number.
 * @throws RangeError if a bound is not finite, or `min` is above `max`.
 * @see int
 *
 * @example
 * ```ts
 * float(10, 20, () => 0.25); // => 12.5
 * float(10, 20, createRng(42)); // => ~13.649
 * ```
 */
export function float(min: number = 0, max: number = 1, rng?: Uniform01): number {
  if (!(Number.isFinite(min) && Number.isFinite(max) && min <= max)) checkRange('float', min, max, REAL);
  const u = resolveSource('float', rng).next();
  const x = max - min < Infinity ? min + u * (max - min) : min * (1 - u) + max * u;
  return x < max ? x : Math.max(min, predecessor(max));
}
