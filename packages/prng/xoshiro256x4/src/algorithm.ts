import type { Seed } from '@variates/prng-base';
import { type Algorithm, BODY, chacha20, digest, fromRecipe } from '@variates/prng-base/internal';
import { fill, next, rewind, TURN } from './lanes.ts';

export const XOSHIRO256X4: Algorithm<Seed, Uint32Array> = /* @__PURE__ */ fromRecipe<Seed>({
  name: 'xoshiro256x4',
  tag: 0x584f5334,
  bodyLength: 33, // The lanes, and whose turn it is.
  // The lanes are the first 128 bytes of the ChaCha20 key stream whose key is the hashed seed.
  init(state, _seed, encoded) {
    const key = digest(encoded);
    for (let half = 0; half < 2; half++) {
      // Counters 0 and 1 with a nonce of zeros: no encoded seed or key begins with those four words.
      const block = chacha20(key, Uint32Array.of(half), 0);
      for (let i = 0; i < 16; i++) state[BODY + 16 * half + i] = block[i];
    }
  },
  fault: (state) => state[TURN] > 3 && `it names lane ${state[TURN]}`,
  next,
  fill,
  rewind,
});
