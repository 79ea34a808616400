// What NumPy's 64-bit generators share: seeding through SeedSequence, and the making of doubles and 32-bit words.
import { checkNumber, COUNT, inDomain, isArrayLike, wrongType, wrongValue } from '@variates/util-check';
import type { Algorithm } from './algorithm.ts';
import { fromRecipe } from './recipe.ts';
import type { StateFormat } from './state.ts';
import type { NumpySeed, Seed } from './types.ts';

/** A generator of 64-bit outputs. Its own words start at `CORE`. */
export interface Core extends Omit<StateFormat, 'bodyLength'> {
  readonly length: number;
  /** Writes the first state from the seed sequence's first eight words. */
  init(state: Uint32Array, words: Uint32Array): void;
  /** Advances the state, and returns the index within it of the output's low half. The high half follows. */
  step(state: Uint32Array): number;
}

// `uint32` gives the low half of an output and keeps the high half for its next call.
const HAS_SPARE = 2;
const SPARE = 3;
export const CORE = 4;

const POOL = 4;

/** The 32-bit words of a whole number, the lowest first. */
function wordsOfInteger(caller: string, name: string, value: unknown): number[] {
  if (typeof value !== 'bigint') checkNumber(caller, name, value, COUNT);
  else if (value < 0n) throw wrongValue(caller, name, 'an integer >= 0', value);
  let rest = BigInt(value as number | bigint);
  const words = [];
  do words.push(Number(rest & 0xffffffffn));
  while ((rest >>= 32n) > 0n);
  return words;
}

function wordsOf(caller: string, seed: unknown): number[] {
  if (isArrayLike(seed)) return Array.from(seed).flatMap((x) => wordsOfInteger(caller, 'each element of seed', x));
  if (typeof seed === 'number' || typeof seed === 'bigint') return wordsOfInteger(caller, 'seed', seed);
  throw wrongType(caller, 'seed', 'an integer >= 0, a bigint or an array of them', seed);
}

/** A multiplicative hash whose multiplier changes at each call. */
function hasher(first: number, ratio: number): (word: number) => number {
  let factor = first;
  return (word) => {
    const product = Math.imul(word ^ factor, (factor = Math.imul(factor, ratio)));
    return product ^ (product >>> 16);
  };
}

/** `SeedSequence(entropy).generate_state(8)`, which is O'Neill's seed_seq_fe with a pool of four words. */
function seedSequence(entropy: readonly number[]): Uint32Array {
  const hash = hasher(0x43b0d7e5, 0x931e8875);
  const pool = Array.from({ length: POOL }, (_, i) => hash(entropy[i] ?? 0));
  for (let from = 0; from < Math.max(POOL, entropy.length); from++) {
    for (let to = 0; to < POOL; to++) {
      if (to === from) continue;
      const word = hash(from < POOL ? pool[from] : entropy[from]);
      const mixed = Math.imul(0xca01f9dd, pool[to]) - Math.imul(0x4973f715, word);
      pool[to] = mixed ^ (mixed >>> 16);
    }
  }
  const output = hasher(0x8b51f9dd, 0x58f38ded);
  return new Uint32Array(8).map((_, i) => output(pool[i % POOL]));
}

/** The algorithm that gives the numbers of NumPy's `Generator` over a core. */
export function fromCore({ name, tag, length, init, step }: Core): Algorithm<NumpySeed, Uint32Array> {
  return fromRecipe<Exclude<Seed, string>>({
    name,
    tag,
    bodyLength: 2 + length,
    accept(seed) {
      const words = wordsOf(name, seed);
      return isArrayLike(seed) ? words : (seed as number | bigint);
    },
    // A spawned sequence is its parent's entropy, padded to the size of the pool, followed by the child's number.
    child(parent, key) {
      if (!inDomain(key, COUNT)) return undefined;
      const words = wordsOf(name, parent);
      while (words.length < POOL) words.push(0);
      return words.concat(wordsOf(name, key));
    },
    init: (state, seed) => init(state, seedSequence(wordsOf(name, seed))),
    next(state) {
      const at = step(state);
      return state[at + 1] * 2 ** -32 + (state[at] >>> 11) * 2 ** -53;
    },
    uint32(state) {
      if ((state[HAS_SPARE] ^= 1) === 0) return state[SPARE];
      const at = step(state);
      state[SPARE] = state[at + 1];
      return state[at];
    },
  });
}
