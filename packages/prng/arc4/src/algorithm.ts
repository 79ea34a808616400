// The RC4 key stream without its first 256 bytes, made into doubles as seedrandom does.
import type { Seed } from '@variates/prng-base';
import { type Algorithm, BODY, fromRecipe } from '@variates/prng-base/internal';
import { wrongType } from '@variates/util-check';
import { keyOf, seedText } from './key.ts';

// The body is the permutation, a byte to a word, and then the two indices.
const I = 258;
const J = 259;

/** The next `count` bytes as one big-endian number, which is exact for up to six. */
function bytes(s: Uint32Array, count: number): number {
  let i = s[I],
    j = s[J],
    value = 0;
  for (let k = 0; k < count; k++) {
    i = (i + 1) & 255;
    const a = s[BODY + i];
    j = (j + a) & 255;
    const b = s[BODY + j];
    s[BODY + i] = b;
    s[BODY + j] = a;
    value = value * 256 + s[BODY + ((a + b) & 255)];
  }
  s[I] = i;
  s[J] = j;
  return value;
}

/** Reads the bytes as a binary fraction until it has 53 significant bits, and cuts it off there. */
function next(s: Uint32Array): number {
  let head = bytes(s, 6);
  let unit = 2 ** -48;
  while (head < 2 ** 44) {
    head = head * 256 + bytes(s, 1);
    unit /= 256;
  }
  // The head has 45 to 52 bits, and the last byte gives the rest.
  const surplus = 32 - Math.clz32(head * 2 ** -45);
  return (head + ((bytes(s, 1) >>> surplus) << surplus) / 256) * unit;
}

function init(s: Uint32Array, seed: Seed): void {
  const key = keyOf(seedText(seed));
  for (let i = 0; i < 256; i++) s[BODY + i] = i;
  for (let i = 0, j = 0; i < 256; i++) {
    const a = s[BODY + i];
    j = (j + a + key[i % key.length]) & 255;
    s[BODY + i] = s[BODY + j];
    s[BODY + j] = a;
  }
  bytes(s, 256);
}

export const ARC4: Algorithm<Seed, Uint32Array> = /* @__PURE__ */ fromRecipe<Seed>({
  name: 'arc4',
  tag: 0x41524334,
  bodyLength: 258,
  accept(seed) {
    if (seed === null || typeof seed === 'function' || typeof seed === 'symbol')
      throw wrongType('arc4', 'seed', 'a string, number, boolean, array or object', seed);
    return typeof seed === 'number' || typeof seed === 'bigint' ? seed : seedText(seed);
  },
  init,
  next,
  uint32: (s) => bytes(s, 4),
});
