import { checkChoice, checkNumber, REAL, wrongType } from '@variates/util-check';
import { ARC4RNG, FunctionRNG, type RNG, type Seed, type SeedOrRNG } from './generators.ts';
import { XOR128RNG, Xoshiro128StarStarRNG } from './xorshift.ts';

/** What may follow a seed: seedrandom's option to mix in entropy. What may follow a generator's name: its seed. */
export type SeedOptions = Seed | { entropy?: boolean };

const NAMED = { arc4: ARC4RNG, xor128: XOR128RNG, 'xoshiro128**': Xoshiro128StarStarRNG };

/**
 * Makes a generator of whatever `Random` accepts.
 *
 * @param seedOrRNG - A string, for seedrandom's numbers; a number, for those of version 5.5; a function; or an object
 * with a `next` method, which is returned as it is.
 * @param options - After a seed, `{ entropy: true }` for numbers that cannot be repeated. After the name 'arc4',
 * 'xor128' or 'xoshiro128**', the seed of that generator.
 * @returns The generator.
 */
export function createRNG(seedOrRNG?: SeedOrRNG, options?: SeedOptions): RNG {
  if (typeof seedOrRNG === 'function') return new FunctionRNG(seedOrRNG);
  if (typeof seedOrRNG === 'string' && (typeof options === 'string' || typeof options === 'number')) {
    const names = Object.keys(NAMED) as (keyof typeof NAMED)[];
    return new NAMED[checkChoice('Random', 'the name before a seed', seedOrRNG, names)](options);
  }
  if (typeof (seedOrRNG as Partial<RNG> | null | undefined)?.next === 'function') return seedOrRNG as RNG;
  if (seedOrRNG === undefined || (typeof options === 'object' && options?.entropy)) return new Xoshiro128StarStarRNG();
  if (typeof seedOrRNG === 'string') return new ARC4RNG(seedOrRNG);
  if (typeof seedOrRNG === 'number') return new Xoshiro128StarStarRNG(checkNumber('Random', 'seed', seedOrRNG, REAL));
  throw wrongType('Random', 'seedOrRNG', 'a string, a number, a function or an RNG', seedOrRNG);
}
