import type { Rng, RngOptions } from '@variates/prng-base';
import { createGenerator } from '@variates/prng-base/internal';
import { LCG } from './algorithm.ts';

/**
 * Creates the linear congruential generator of d3.
 *
 * @remarks
 * It gives the numbers of d3-random's `randomLcg(seed)`: x / 2^32, where x = 1664525 x + 1013904223 mod 2^32. A seed
 * in [0, 1) is scaled to 32 bits; of any other, the low 32 bits of its magnitude count.
 *
 * Seeds and substreams are places on one cycle of 2^32 numbers, close seeds give close first numbers, and the low bits
 * of `uint32()` have short periods. Use it to repeat old results, not for new work or for secrets.
 *
 * @param seed - A finite number, or `{ seed, state, copy }`. Without one, the generator is seeded from `crypto`.
 * @returns The generator.
 * @throws RangeError if a seed is not finite or a state is damaged.
 *
 * @example
 * ```ts
 * lcg(0).uint32(); // => 1013904223
 * ```
 */
export function lcg(seed?: number | RngOptions<number>): Rng<number> {
  return createGenerator(LCG, seed);
}
