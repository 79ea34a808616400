import type { RawRng, RngOptions } from '@variates/prng-base';
import { createGenerator } from '@variates/prng-base/internal';
import { MINSTD_SHUFFLE } from './algorithm.ts';

/**
 * Creates a minimal standard generator whose output is shuffled.
 *
 * @remarks
 * The outputs of `minstd` pass through a table of 32 (Bays and Durham, 1976). `raw()` gives an integer x on [1, 2^31 -
 * 2], and a call gives (x - 1) / (2^31 - 2), as stdlib's `minstdShuffle.normalized` does. `uint32()` takes 16 bits
 * from each of two outputs. The state arrays are stdlib's.
 *
 * Seeds and substreams are places on one cycle of 2^31 - 2 numbers, so long runs overlap. Use it to repeat old
 * results, not for new work or for secrets.
 *
 * @param seed - An integer in [1, 2^31 - 2], an array of them of which the first counts, or `{ seed, state, copy }`.
 * Without one, the generator is seeded from `crypto`.
 * @returns The generator.
 * @throws RangeError if a seed is outside that domain or a state is damaged.
 *
 * @example
 * ```ts
 * minstdShuffle(1234).raw(); // => 1421600654
 * ```
 */
export function minstdShuffle(
  seed?: number | ArrayLike<number> | RngOptions<number | ArrayLike<number>>,
): RawRng<Int32Array> {
  return createGenerator(MINSTD_SHUFFLE, seed) as RawRng<Int32Array>;
}
