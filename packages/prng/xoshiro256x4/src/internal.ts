import type { Seed } from '@variates/prng-base';
import {
  type Algorithm,
  BODY,
  chacha20,
  checkState,
  childSeed,
  damaged,
  decodeSeed,
  digest,
  encodeSeed,
  entropy,
  newState,
  seal,
  type StateFormat,
  storedSeed,
} from '@variates/prng-base/internal';
import { fill, LANE_WORDS, next, rewind, TURN } from './lanes.ts';

const FORMAT: StateFormat = { name: 'xoshiro256x4', tag: 0x584f5334, bodyLength: LANE_WORDS + 1 };

/** The lanes are the first 128 bytes of the ChaCha20 key stream whose key is the hashed seed. */
function start(seed: unknown = entropy()): Uint32Array {
  const encoded = encodeSeed(FORMAT.name, seed);
  const state = newState(FORMAT, encoded);
  const key = digest(encoded);
  for (let half = 0; half < 2; half++) {
    // Counters 0 and 1 with a nonce of zeros: no encoded seed or key begins with those four words.
    state.set(chacha20(key, Uint32Array.of(half), 0), BODY + 16 * half);
  }
  return state;
}

function check(value: unknown): Uint32Array {
  const state = checkState(FORMAT, value);
  if (state[TURN] > 3) throw damaged(FORMAT.name, `it names lane ${state[TURN]}`);
  return state;
}

export const XOSHIRO256X4: Algorithm<Seed, Uint32Array> = {
  name: 'xoshiro256x4',
  start,
  check,
  seed: (state) => decodeSeed(storedSeed(FORMAT, state)),
  spawn: (state, key) => start(childSeed(storedSeed(FORMAT, state), key)),
  next,
  fill,
  rewind,
  seal,
};
