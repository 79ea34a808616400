// xoshiro128+ (Blackman and Vigna, "Scrambled linear pseudorandom number generators", 2021), seeded as ranjs does.
import { type Algorithm, BODY, fromRecipe } from '@variates/prng-base/internal';
import { checkNumber, REAL, wrongType } from '@variates/util-check';

const WARM_UP = 100;

function uint32(s: Uint32Array): number {
  const s0 = s[BODY] | 0,
    s1 = s[BODY + 1] | 0,
    s3 = s[BODY + 3] | 0;
  const s02 = s[BODY + 2] ^ s0;
  const s13 = s1 ^ s3;
  s[BODY] = s0 ^ s13;
  s[BODY + 1] = s1 ^ s02;
  s[BODY + 2] = s02 ^ (s1 << 9);
  s[BODY + 3] = (s13 << 11) | (s13 >>> 21);
  return (s0 + s3) >>> 0;
}

/** Java's `String.hashCode`. */
function hashCode(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  return hash;
}

export const XOSHIRO128: Algorithm<number | string, Uint32Array> = /* @__PURE__ */ fromRecipe<number | string>({
  name: 'xoshiro128',
  tag: 0x584f5331,
  bodyLength: 4,
  accept(seed) {
    if (typeof seed === 'number') return checkNumber('xoshiro128', 'seed', seed, REAL);
    if (typeof seed === 'string') return seed;
    throw wrongType('xoshiro128', 'seed', 'a number or a string', seed);
  },
  narrow: (words) => words[0],
  init(s, seed) {
    s.set([typeof seed === 'string' ? hashCode(seed) : seed, 2, 3, 4], BODY);
    for (let i = 0; i < WARM_UP; i++) uint32(s);
  },
  next: (s) => uint32(s) * 2 ** -32,
});
