import type { Algorithm } from './algorithm.ts';
import { childSeed, decodeSeed, encodeSeed, entropy } from './seed.ts';
import { checkState, damaged, newState, seal, type StateFormat, storedSeed } from './state.ts';
import type { Seed } from './types.ts';

/** A generator whose state has the checksummed layout of `StateFormat`. */
export interface Recipe<S extends Seed>
  extends StateFormat, Pick<Algorithm<S, Uint32Array>, 'next' | 'uint32' | 'fill' | 'rewind'> {
  /** Checks a user's seed and returns the form in which it is recorded. Without this, any `Seed` is taken. */
  accept?(seed: unknown): S;
  /** Makes a seed of six random words. Without this, they are the seed. */
  narrow?(words: Uint32Array): S;
  /** The seed of a substream, where it is not the hash of the parent's seed and the key. */
  child?(parent: S, key: number | string): S | undefined;
  /** Writes the body of the first state. */
  init(state: Uint32Array, seed: S, encoded: Uint32Array): void;
  /** What is wrong with a body, if anything. */
  fault?(state: Uint32Array): string | false;
}

/** Adds seeding, substreams and the checks of a saved state to a recipe. */
export function fromRecipe<S extends Seed>(recipe: Recipe<S>): Algorithm<S, Uint32Array> {
  const { name, accept, narrow, child, init, fault, next, uint32, fill, rewind } = recipe;
  const fromWords = (words: Uint32Array): S => (narrow ? narrow(words) : (words as Seed as S));
  const seedOf = (state: Uint32Array): S => decodeSeed(storedSeed(recipe, state)) as S;
  const begin = (seed: S): Uint32Array => {
    const encoded = encodeSeed(name, seed);
    const state = newState(recipe, encoded);
    init(state, seed, encoded);
    return state;
  };
  return {
    name,
    start: (seed) => begin(seed === undefined ? fromWords(entropy()) : accept ? accept(seed) : (seed as S)),
    check(value) {
      const state = checkState(recipe, value);
      const reason = fault?.(state);
      if (reason) throw damaged(name, reason);
      return state;
    },
    seed: seedOf,
    spawn: (state, key) => begin(child?.(seedOf(state), key) ?? fromWords(childSeed(storedSeed(recipe, state), key))),
    next,
    uint32,
    fill,
    rewind,
    seal,
  };
}
