import type { NumpySeed, Rng, RngOptions } from '@variates/prng-base';
import { createGenerator } from '@variates/prng-base/internal';
import { PCG64 } from './algorithm.ts';

/**
 * Creates NumPy's default generator, PCG64.
 *
 * @remarks
 * It gives the numbers of `Generator(PCG64(seed)).random()`, and `uint32()` those of `integers(2**32, dtype=uint32)`.
 * For an integer i >= 0, `substream(i)` is child i of `SeedSequence(seed).spawn`; any other key is hashed. As in
 * NumPy, 1, [1] and [1, 0] are one seed.
 *
 * The period is 2^128. Not for secrets.
 *
 * @param seed - An integer >= 0 (a bigint above 2^53), an array of them, or `{ seed, state, copy }`. Without one, the
 * generator is seeded from `crypto`.
 * @returns The generator.
 * @throws RangeError if a seed is outside that domain or a state is damaged.
 *
 * @example
 * ```ts
 * const rng = pcg64(42);
 * rng(); // => 0.7739560485559633
 * rng.substream(1)(); // => 0.4674907799518424
 * ```
 */
export function pcg64(seed?: NumpySeed | RngOptions<NumpySeed>): Rng<NumpySeed> {
  return createGenerator(PCG64, seed);
}
