// Philox 4x64-10 (Salmon, Moraes, Dror and Shaw, "Parallel random numbers: as easy as 1, 2, 3", 2011).
// A 64-bit number is two words, the low one first.
import type { NumpySeed } from '@variates/prng-base';
import { type Algorithm, CORE, fromCore, productHigh } from '@variates/prng-base/internal';

const COUNTER = 0;
const KEY = 8;
const BLOCK = 12;
/** How many of the block's four outputs are used. */
const USED = 20;

const product = /* @__PURE__ */ new Uint32Array(8);
const key = /* @__PURE__ */ new Uint32Array(4);

/** Writes the 128-bit product of the number at `s[from]` and b to `product` from `at`. */
function multiply(at: number, s: Uint32Array, from: number, b0: number, b1: number): void {
  const a0 = s[from];
  const a1 = s[from + 1];
  const p00 = Math.imul(a0, b0) >>> 0,
    p01 = Math.imul(a0, b1) >>> 0,
    p10 = Math.imul(a1, b0) >>> 0,
    p11 = Math.imul(a1, b1) >>> 0;
  const c1 = productHigh(a0, b0, p00) + p01 + p10;
  const c2 = productHigh(a0, b1, p01) + productHigh(a1, b0, p10) + p11 + Math.floor(c1 * 2 ** -32);
  product[at] = p00;
  product[at + 1] = c1;
  product[at + 2] = c2;
  product[at + 3] = productHigh(a1, b1, p11) + Math.floor(c2 * 2 ** -32);
}

function addToKey(at: number, lo: number, hi: number): void {
  key[at + 1] += hi + Math.floor((key[at] + lo) * 2 ** -32);
  key[at] += lo;
}

/** Makes the block from the counter. */
function encrypt(s: Uint32Array): void {
  const x = CORE + BLOCK;
  for (let i = 0; i < 8; i++) s[x + i] = s[CORE + COUNTER + i];
  for (let i = 0; i < 4; i++) key[i] = s[CORE + KEY + i];
  for (let round = 0; round < 10; round++) {
    multiply(0, s, x, 0xe14c6c93, 0xd2e7470e);
    multiply(4, s, x + 4, 0x95121157, 0xca5a8263);
    for (let half = 0; half < 2; half++) {
      s[x + half] = product[6 + half] ^ s[x + 2 + half] ^ key[half];
      s[x + 2 + half] = product[4 + half];
      s[x + 4 + half] = product[2 + half] ^ s[x + 6 + half] ^ key[2 + half];
      s[x + 6 + half] = product[half];
    }
    addToKey(0, 0x7f4a7c15, 0x9e3779b9);
    addToKey(2, 0x84caa73b, 0xbb67ae85);
  }
}

function step(s: Uint32Array): number {
  if (s[CORE + USED] >= 4) {
    for (let i = 0; i < 8; i++) if (++s[CORE + COUNTER + i] < 2 ** 32) break;
    encrypt(s);
    s[CORE + USED] = 0;
  }
  return CORE + BLOCK + 2 * s[CORE + USED]++;
}

function init(s: Uint32Array, words: Uint32Array): void {
  for (let i = 0; i < 4; i++) s[CORE + KEY + i] = words[i];
  s[CORE + USED] = 4;
}

export const PHILOX: Algorithm<NumpySeed, Uint32Array> = /* @__PURE__ */ fromCore({
  name: 'philox',
  tag: 0x50484c58,
  length: 21,
  init,
  step,
});
