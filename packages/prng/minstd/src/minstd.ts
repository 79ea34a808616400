import type { RawRng, RngOptions } from '@variates/prng-base';
import { createGenerator } from '@variates/prng-base/internal';
import { MINSTD } from './algorithm.ts';

/**
 * Creates Park and Miller's minimal standard generator.
 *
 * @remarks
 * `raw()` gives x = 16807 x mod (2^31 - 1), and a call gives (x - 1) / (2^31 - 2), as stdlib's `minstd.normalized`
 * does. `uint32()` takes 16 bits from each of two outputs. The state arrays are stdlib's.
 *
 * Seeds and substreams are places on one cycle of 2^31 - 2 numbers, so long runs overlap. Use it to repeat old
 * results, not for new work or for secrets. A small seed gives a small first number.
 *
 * @param seed - An integer in [1, 2^31 - 2], an array of them of which the first counts, or `{ seed, state, copy }`.
 * Without one, the generator is seeded from `crypto`.
 * @returns The generator.
 * @throws RangeError if a seed is outside that domain or a state is damaged.
 *
 * @example
 * ```ts
 * const rng = minstd(1);
 * rng.raw(); // => 16807
 * rng.raw(); // => 282475249
 * ```
 */
export function minstd(seed?: number | ArrayLike<number> | RngOptions<number | ArrayLike<number>>): RawRng<Int32Array> {
  return createGenerator(MINSTD, seed) as RawRng<Int32Array>;
}
