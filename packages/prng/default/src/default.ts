import type { Rng, RngOptions, Seed } from '@variates/prng-base';
import { xoshiro256x4 } from '@variates/prng-xoshiro256x4';

/**
 * Creates the default generator, a function that returns uniform numbers on [0, 1).
 *
 * @remarks
 * It is `xoshiro256x4`, and a seed gives the same numbers in every release and runtime. Different seeds and
 * substreams are unrelated; 0 and '' are seeds like any other. Not for secrets.
 *
 * The generator has `uint32()`, `fill(out)`, `substream(key)`, `clone()`, a `state` to get or set, and `seed`,
 * `seedLength`, `stateLength` and `byteLength`. `JSON.stringify` saves it for `restoreRng`.
 *
 * @param seed - A finite number, bigint, string or array of finite numbers, or `{ seed, state, copy }`. Without one,
 * the generator is seeded from `crypto`.
 * @returns The generator.
 * @throws RangeError if a seed is not finite or a state is damaged.
 *
 * @example
 * ```ts
 * const rng = createRng(42);
 * rng(); // => ~0.3649
 * rng.fill(new Float64Array(1000)); // => <Float64Array>
 * rng.substream(3)() === createRng(42).substream(3)(); // => true
 * ```
 */
export function createRng(seed?: Seed | RngOptions): Rng {
  return xoshiro256x4(seed);
}
