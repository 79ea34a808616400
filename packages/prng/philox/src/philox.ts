import type { NumpySeed, Rng, RngOptions } from '@variates/prng-base';
import { createGenerator } from '@variates/prng-base/internal';
import { PHILOX } from './algorithm.ts';

/**
 * Creates NumPy's counter-based generator, Philox 4x64-10.
 *
 * @remarks
 * It gives the numbers of `Generator(Philox(seed)).random()`, and `uint32()` those of `integers(2**32, dtype=uint32)`.
 * For an integer i >= 0, `substream(i)` is child i of `SeedSequence(seed).spawn`; any other key is hashed. As in
 * NumPy, 1, [1] and [1, 0] are one seed.
 *
 * The counter has 256 bits. It is the slowest generator here, since JavaScript has no 64-bit multiplication. Not for
 * secrets.
 *
 * @param seed - An integer >= 0 (a bigint above 2^53), an array of them, or `{ seed, state, copy }`. Without one, the
 * generator is seeded from `crypto`.
 * @returns The generator.
 * @throws RangeError if a seed is outside that domain or a state is damaged.
 *
 * @example
 * ```ts
 * const rng = philox(42);
 * rng(); // => 0.08607763073528474
 * rng.substream(1)(); // => 0.7731546279295569
 * ```
 */
export function philox(seed?: NumpySeed | RngOptions<NumpySeed>): Rng<NumpySeed> {
  return createGenerator(PHILOX, seed);
}
