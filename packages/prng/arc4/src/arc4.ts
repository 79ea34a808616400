import type { Rng, RngOptions, Seed } from '@variates/prng-base';
import { createGenerator } from '@variates/prng-base/internal';
import { ARC4 } from './algorithm.ts';

/**
 * Creates the generator of seedrandom, which is built on RC4.
 *
 * @remarks
 * It gives the numbers of `seedrandom(seed)`, and `uint32()` those of its `int32()`, unsigned.
 *
 * The key is the seed's text, repeated, so 'a' and 'aa' are one seed; only the low byte of a character counts. An
 * array or object is recorded as its text. RC4 is broken as a cipher: not for secrets.
 *
 * @param seed - A string, finite number, boolean or array (an object goes in the `seed` option), or `{ seed, state,
 * copy }`. Without one, the generator is seeded from `crypto`.
 * @returns The generator.
 * @throws RangeError if a seed is not finite or a state is damaged.
 *
 * @example
 * ```ts
 * arc4('hello.')(); // => 0.9282578795792454
 * ```
 */
export function arc4(seed?: Seed | boolean | ArrayLike<unknown> | RngOptions<Seed | boolean | object>): Rng {
  return createGenerator(ARC4, seed);
}
