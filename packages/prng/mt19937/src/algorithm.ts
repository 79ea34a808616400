// The Mersenne Twister (Matsumoto and Nishimura, 1998), with the seeding of their 2002 revision.
import { type Algorithm, FIRST_SECTION as AT, fromSections } from '@variates/prng-base/internal';

const N = 624;
const M = 397;

/** The index of the one word of the second section: how many of the N words are used. */
const USED = 628;

const fold = (word: number): number => word ^ (word >>> 30);

function initByWord(s: Uint32Array, seed: number): void {
  s[AT] = seed;
  for (let i = 1; i < N; i++) s[AT + i] = Math.imul(fold(s[AT + i - 1]), 1812433253) + i;
}

function initByArray(s: Uint32Array, key: readonly number[]): void {
  initByWord(s, 19650218);
  let i = 1;
  const stir = (multiplier: number, addend: number): void => {
    s[AT + i] = (s[AT + i] ^ Math.imul(fold(s[AT + i - 1]), multiplier)) + addend;
    if (++i < N) return;
    s[AT] = s[AT + N - 1];
    i = 1;
  };
  for (let k = 0; k < Math.max(N, key.length); k++) stir(1664525, key[k % key.length] + (k % key.length));
  for (let k = 1; k < N; k++) stir(1566083941, -i);
  s[AT] = 0x80000000;
}

function twist(s: Uint32Array): void {
  for (let i = 0; i < N; i++) {
    const y = (s[AT + i] & 0x80000000) | (s[i === N - 1 ? AT : AT + i + 1] & 0x7fffffff);
    s[AT + i] = s[i < N - M ? AT + i + M : AT + i + M - N] ^ (y >>> 1) ^ (-(y & 1) & 0x9908b0df);
  }
  s[USED] = 0;
}

/** The next output as a signed integer, which V8 returns without boxing. */
function word(s: Uint32Array): number {
  if (s[USED] >= N) twist(s);
  let y = s[AT + s[USED]++] | 0;
  y ^= y >>> 11;
  y ^= (y << 7) & 0x9d2c5680;
  y ^= (y << 15) & 0xefc60000;
  return y ^ (y >>> 18);
}

const raw = (s: Uint32Array): number => word(s) >>> 0;

/** Of the first word, only the top bit is state. */
const isZero = (s: Uint32Array): boolean => s[AT] < 0x80000000 && s.subarray(AT + 1, AT + N).every((y) => y === 0);

export const MT19937: Algorithm<number | Uint32Array, Uint32Array> = /* @__PURE__ */ fromSections<Uint32Array>({
  name: 'mt19937',
  type: Uint32Array,
  sections: [N, 1],
  domain: { text: 'an integer in [0, 2^32 - 1]', lo: 0, hi: 4294967295, integer: true },
  narrow: (words) => words,
  // One recorded word means a number, so the array [k] is recorded as [k, k - 1], which starts the same stream.
  record: (seed) => (seed.length === 1 ? [seed[0], (seed[0] - 1) >>> 0] : seed),
  recall: (words) => (words.length === 2 && words[1] === (words[0] - 1) >>> 0 ? words.slice(0, 1) : words),
  init(s, seed) {
    if (seed.length === 1) initByWord(s, seed[0]);
    else initByArray(s, seed);
    s[USED] = N;
  },
  fault: (s) => (s[USED] > N ? `its position, ${s[USED]}, is past ${N}` : isZero(s) && 'its words are all 0'),
  next: (s) => (word(s) >>> 5) * 2 ** -27 + (word(s) >>> 6) * 2 ** -53,
  uint32: raw,
  raw,
});
