// PCG XSL RR 128/64 (O'Neill, "PCG: a family of simple fast space-efficient statistically good algorithms for random
// number generation", 2014). A 128-bit number is four words, the lowest first.
import type { NumpySeed } from '@variates/prng-base';
import { type Algorithm, CORE, fromCore, productHigh } from '@variates/prng-base/internal';

const X = 0;
const INCREMENT = 4;
const OUTPUT = 8;

// The multiplier.
const M0 = 0x9fccf645;
const M1 = 0x4385df64;
const M2 = 0x1fc65da4;
const M3 = 0x2360ed05;

const low = (a: number, b: number): number => Math.imul(a, b) >>> 0;
const high = (a: number, b: number): number => productHigh(a, b, low(a, b));
const carry = (sum: number): number => Math.floor(sum * 2 ** -32);

function step(s: Uint32Array): number {
  const x0 = s[CORE + X],
    x1 = s[CORE + X + 1],
    x2 = s[CORE + X + 2],
    x3 = s[CORE + X + 3];
  // Long multiplication by columns, whose sums are exact in doubles. Storing one keeps its low 32 bits.
  const c0 = s[CORE + INCREMENT] + low(x0, M0);
  const c1 = s[CORE + INCREMENT + 1] + high(x0, M0) + low(x0, M1) + low(x1, M0) + carry(c0);
  const c2 =
    s[CORE + INCREMENT + 2] + high(x0, M1) + high(x1, M0) + low(x0, M2) + low(x1, M1) + low(x2, M0) + carry(c1);
  const top = (Math.imul(x0, M3) + Math.imul(x1, M2) + Math.imul(x2, M1) + Math.imul(x3, M0)) | 0;
  const c3 = s[CORE + INCREMENT + 3] + high(x0, M2) + high(x1, M1) + high(x2, M0) + top + carry(c2);
  s[CORE + X] = c0;
  s[CORE + X + 1] = c1;
  s[CORE + X + 2] = c2;
  s[CORE + X + 3] = c3;

  // The xor of the halves, rotated right by the top six bits. Masks do the swap for 32 or more, as a branch would miss.
  const swap = (c0 ^ c1 ^ c2 ^ c3) & (c3 >> 31);
  const lo = c0 ^ c2 ^ swap;
  const hi = c1 ^ c3 ^ swap;
  const bits = (c3 >>> 26) & 31;
  s[CORE + OUTPUT] = (lo >>> bits) | ((hi << 1) << (31 - bits));
  s[CORE + OUTPUT + 1] = (hi >>> bits) | ((lo << 1) << (31 - bits));
  return CORE + OUTPUT;
}

/** The words are two 128-bit numbers, each with its high half first: the start, and the choice of sequence. */
function init(s: Uint32Array, words: Uint32Array): void {
  for (let i = 0, bit = 1, sum = 0; i < 4; i++) {
    const sequence = words[4 + (i ^ 2)];
    s[CORE + INCREMENT + i] = (sequence << 1) | bit;
    bit = sequence >>> 31;
    s[CORE + X + i] = sum = s[CORE + INCREMENT + i] + words[i ^ 2] + carry(sum);
  }
  step(s);
}

export const PCG64: Algorithm<NumpySeed, Uint32Array> = /* @__PURE__ */ fromCore({
  name: 'pcg64',
  tag: 0x50434736,
  length: 10,
  init,
  step,
});
