import type { RawRng, RngOptions } from '@variates/prng-base';
import { createGenerator } from '@variates/prng-base/internal';
import { MT19937 } from './algorithm.ts';

/**
 * Creates a 32-bit Mersenne Twister.
 *
 * @remarks
 * It gives the numbers of NumPy's `RandomState(seed).random_sample()`, each from two outputs. `uint32()` and `raw()`
 * give one output, as C++'s `std::mt19937` does. The numbers and state arrays are also stdlib's, except that stdlib
 * refuses the seed 0 and takes [k] for k.
 *
 * The period is 2^19937 - 1. Its output is linear, which some statistical tests detect. Not for secrets.
 *
 * @param seed - An integer in [0, 2^32 - 1], an array of them, or `{ seed, state, copy }`. Without one, the generator
 * is seeded from `crypto`.
 * @returns The generator.
 * @throws RangeError if a seed is outside that domain or a state is damaged.
 *
 * @example
 * ```ts
 * mt19937(42)(); // => 0.3745401188473625
 * mt19937(0).uint32(); // => 2357136044
 * ```
 */
export function mt19937(
  seed?: number | ArrayLike<number> | RngOptions<number | ArrayLike<number>>,
): RawRng<Uint32Array> {
  return createGenerator(MT19937, seed) as RawRng<Uint32Array>;
}
