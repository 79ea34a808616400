import type { Uniform01 } from '@variates/prng-base';
import { resolveSource } from '@variates/prng-default/internal';
import { checkNumber, PROBABILITY } from '@variates/util-check';

/**
 * Draws `true` with probability `p`.
 *
 * @param p - The probability, in [0, 1].
 * @param rng - The generator, or any function that returns numbers on [0, 1). A shared one by default.
 * @returns `true` or `false`.
 * @throws RangeError if `p` is outside [0, 1].
 * @see sign
 *
 * @example
 * ```ts
 * bool(0.3, () => 0.25); // => true
 * bool(0); // => false
 * ```
 */
export function bool(p: number = 0.5, rng?: Uniform01): boolean {
  checkNumber('bool', 'p', p, PROBABILITY);
  return resolveSource('bool', rng).next() < p;
}
