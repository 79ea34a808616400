import type { Rng } from '@variates/prng-base';
import { rngOf, Source } from '@variates/prng-base/internal';
import { wrongType } from '@variates/util-check';

/** A generator that cannot be seeded, saved or repeated. */
export interface CryptoRng extends Pick<Rng, 'uint32' | 'fill'> {
  /** A uniform number on [0, 1). */
  (): number;
}

/** Uniforms per call of `getRandomValues`. */
const BLOCK = 256;

let words: Uint32Array<ArrayBuffer> | undefined;

function fill(out: Float64Array): void {
  words ??= new Uint32Array(2 * BLOCK);
  for (let i = 0; i < out.length; i++) {
    const at = 2 * (i % BLOCK);
    if (at === 0) crypto.getRandomValues(words);
    out[i] = words[at] * 2 ** -32 + (words[at + 1] >>> 11) * 2 ** -53;
  }
  words.fill(0);
}

function refill(source: Source): void {
  if (source.block.length < BLOCK) source.block = new Float64Array(BLOCK);
  fill(source.block);
  source.index = 0;
  source.end = BLOCK;
}

const refuse = (action: string) => (): never => {
  throw new TypeError(`cryptoRng: it has no seed and no state, so it cannot ${action}; createRng can`);
};

/**
 * Creates a generator that draws from the platform's secure source, `crypto.getRandomValues`.
 *
 * @remarks
 * It is the only generator here that is fit for secrets. A number has 53 random bits. It has `uint32()` and
 * `fill(out)`. Its `seed`, `state` and their lengths are `null`; `substream`, `clone`, `JSON.stringify` and setting
 * the state throw.
 *
 * @param seed - Must be left out.
 * @returns The generator.
 * @throws TypeError if it is given a seed.
 *
 * @example
 * ```ts
 * const rng = cryptoRng();
 * rng() < 1; // => true
 * rng.fill(new Uint32Array(4)); // => <Uint32Array>
 * ```
 */
export function cryptoRng(seed?: undefined): CryptoRng {
  if (seed !== undefined) throw wrongType('cryptoRng', 'seed', 'left out, since its numbers cannot be repeated', seed);
  const none = { value: null };
  return Object.defineProperties(rngOf(new Source({ refill, fill })), {
    seed: none,
    seedLength: none,
    stateLength: none,
    byteLength: none,
    state: { get: (): null => null, set: refuse('be moved to one') },
    substream: { value: refuse('make a substream') },
    clone: { value: refuse('be cloned') },
    toJSON: { value: refuse('be saved') },
  });
}
