import type { Rng, RngOptions } from '@variates/prng-base';
import { createGenerator } from '@variates/prng-base/internal';
import { XOSHIRO128 } from './algorithm.ts';

/**
 * Creates the generator of ranjs, xoshiro128+.
 *
 * @remarks
 * It gives the numbers of `ranjs.core.float()` after `core.seed(seed)`. They have 32 bits, and the period is 2^128 -
 * 1.
 *
 * A seed is cut to 32 bits: 1, 1.5 and 2^32 + 1 are one seed, and so are 'Aa' and 'BB'. Among some 77,000 substreams,
 * two are as likely as not to be the same. Not for secrets.
 *
 * @param seed - A finite number or a string, or `{ seed, state, copy }`. Without one, the generator is seeded from
 * `crypto`.
 * @returns The generator.
 * @throws RangeError if a seed is not finite or a state is damaged.
 *
 * @example
 * ```ts
 * xoshiro128(42)(); // => 0.9334658763837069
 * ```
 */
export function xoshiro128(seed?: number | string | RngOptions<number | string>): Rng<number | string> {
  return createGenerator(XOSHIRO128, seed);
}
