import type { RandomSource } from '@variates/prng-base';
import { productHigh } from '@variates/prng-base/internal';

const WORD = 4294967296;

/**
 * A uniform integer on [0, n), for n from 1 to 2^32: the high word of n times 32 random bits (Lemire, "Fast random
 * integer generation in an interval", 2019). Lemire rejects the 2^32 mod n lowest values of the low word. Rejecting the
 * highest is as exact, and lets a stand-in such as `() => 0` or `() => 0.5` through.
 * The xoshiro256x4 package repeats this in WebAssembly.
 */
export function below(source: RandomSource, n: number): number {
  const x = source.uint32();
  // Up to n = 2^21 the product is exact in doubles, and a low word that is n or more from the top is never rejected.
  const step = n * 2 ** -32;
  const high = Math.floor(x * step);
  // The rest is kept out of here so that V8 inlines this, and the unary plus keeps it from boxing the result.
  return n <= 2 ** 21 && x * step - high + step <= 1 ? high : +belowAny(source, n, x);
}

function belowAny(source: RandomSource, n: number, first: number): number {
  for (let x = first; ; x = source.uint32()) {
    const low = Math.imul(x, n) >>> 0;
    if (low + n <= WORD || low < WORD - (WORD % n)) return productHigh(x, n, low);
  }
}

/** A uniform integer on [min, max], for safe integers in that order. */
export function between(source: RandomSource, min: number, max: number): number {
  return max - min < WORD ? min + below(source, max - min + 1) : +betweenWide(source, min, max);
}

/** The span is kept as two words, since above 2^53 it is not a double. At least half of the tries succeed. */
function betweenWide(source: RandomSource, min: number, max: number): number {
  const spanLow = ((max >>> 0) - (min >>> 0)) >>> 0;
  const spanHigh = Math.round((max - min - spanLow) / WORD);
  for (;;) {
    const high = below(source, spanHigh + 1);
    const low = source.uint32();
    if (high < spanHigh || low <= spanLow) return min + high * WORD + low;
  }
}
