import type { Rng, RngOptions, Seed } from '@variates/prng-base';
import { createGenerator } from '@variates/prng-base/internal';
import { XOSHIRO256X4 } from './algorithm.ts';

/**
 * Creates a generator of four interleaved lanes of xoshiro256++.
 *
 * @remarks
 * The lanes take turns, and each has period 2^256 - 1 (Blackman and Vigna, 2021). A uniform is the top 53 bits of
 * one output, and `uint32()` the top 32. The seed is hashed with its type and length, so different seeds and
 * substreams give unrelated streams. Numbers are made in WebAssembly SIMD or, with the same bits, in TypeScript.
 * Not for secrets.
 *
 * @param seed - A finite number, bigint, string or array of finite numbers, or `{ seed, state, copy }`. Without one,
 * the generator is seeded from `crypto`.
 * @returns The generator.
 * @throws RangeError if a seed is not finite or a state is damaged.
 *
 * @example
 * ```ts
 * const rng = xoshiro256x4('survey');
 * const copy = xoshiro256x4({ state: rng.state });
 * rng() === copy(); // => true
 * ```
 */
export function xoshiro256x4(seed?: Seed | RngOptions): Rng {
  return createGenerator(XOSHIRO256X4, seed);
}
