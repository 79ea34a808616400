import { checkNumber, isArrayLike, REAL, wrongType } from '@variates/util-check';
import { digest } from './hash.ts';
import type { Seed } from './types.ts';

// The first word of an encoded seed. These numbers are part of every seeded stream and saved state.
const NUMBER = 1;
const BIGINT = 2;
const STRING = 3;
const DOUBLES = 4;
const WORDS = 5;

/** Made-up seeds have 192 bits, which with their two header words hash in two blocks. */
const SEED_WORDS = 6;

const view = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

function message(type: number, length: number, wordAt: (index: number) => number): Uint32Array {
  const words = new Uint32Array(2 + length);
  words[0] = type;
  words[1] = length;
  for (let i = 0; i < length; i++) words[2 + i] = wordAt(i);
  return words;
}

function doubles(type: number, values: ArrayLike<number>): Uint32Array {
  return message(type, 2 * values.length, (i) => {
    view.setFloat64(0, values[i >> 1] + 0, true); // Adding 0 turns -0 into 0.
    return view.getUint32(4 * (i & 1), true);
  });
}

/** A seed as the words [type, length, ...payload]. Arrays are equal seeds when their elements are equal. */
export function encodeSeed(caller: string, seed: unknown): Uint32Array {
  if (typeof seed === 'number') return doubles(NUMBER, [checkNumber(caller, 'seed', seed, REAL)]);
  if (typeof seed === 'string' || typeof seed === 'bigint') {
    const text = String(seed);
    return message(typeof seed === 'string' ? STRING : BIGINT, text.length, (i) => text.charCodeAt(i));
  }
  if (!isArrayLike(seed)) throw wrongType(caller, 'seed', 'a number, bigint, string or array of numbers', seed);
  let allWords = true;
  for (let i = 0; i < seed.length; i++) {
    const value = checkNumber(caller, 'each element of seed', seed[i], REAL);
    allWords &&= value >>> 0 === value;
  }
  const values = seed as ArrayLike<number>;
  return allWords ? message(WORDS, values.length, (i) => values[i]) : doubles(DOUBLES, values);
}

/** The inverse of `encodeSeed`. */
export function decodeSeed(words: Uint32Array): Seed {
  const type = words[0];
  const payload = words.slice(2);
  if (type === WORDS) return payload;
  if (type === STRING || type === BIGINT) {
    const text = Array.from(payload, (unit) => String.fromCharCode(unit)).join('');
    return type === STRING ? text : BigInt(text);
  }
  const values = Float64Array.from({ length: payload.length / 2 }, (_, i) => {
    view.setUint32(0, payload[2 * i], true);
    view.setUint32(4, payload[2 * i + 1], true);
    return view.getFloat64(0, true);
  });
  return type === NUMBER ? values[0] : values;
}

/** The seed of a substream, from its parent's encoded seed. */
export function childSeed(parent: Uint32Array, key: number | string): Uint32Array {
  const hash = digest(parent, encodeSeed('substream', key));
  const seed = new Uint32Array(SEED_WORDS);
  for (let i = 0; i < SEED_WORDS; i++) seed[i] = hash[i];
  return seed;
}

let pool: Uint32Array | undefined;
let unused = 0;

/** A fresh seed from the platform's secure generator, which is asked for 64 at a time since a call takes microseconds. */
export function entropy(): Uint32Array {
  if (pool === undefined || unused === 0) {
    pool = crypto.getRandomValues(new Uint32Array(64 * SEED_WORDS));
    unused = pool.length;
  }
  unused -= SEED_WORDS;
  return pool.slice(unused, unused + SEED_WORDS);
}
