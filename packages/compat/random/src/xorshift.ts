// The two generators of version 5 that have no native package. Their seeding is that of version 5.5.
import { RNG, type Seed } from './generators.ts';

/** Takes the place of a state of zeros, which would never change. */
const NON_ZERO = 0x6d2b79f5;

const rotate = (word: number, bits: number): number => (word << bits) | (word >>> (32 - bits));
const freshSeed = (): string => crypto.getRandomValues(new Uint32Array(4)).join();

/** The public-domain hash cyrb128, by bryc. */
function cyrb128(text: string): Int32Array {
  const multipliers = [597399067, 2869860233, 951274213, 2716044179];
  const h = Int32Array.of(1779033703, 3144134277, 1013904242, 2773480762);
  for (let at = 0; at < text.length; at++) {
    for (let i = 0; i < 4; i++) h[i] = h[(i + 1) & 3] ^ Math.imul(h[i] ^ text.charCodeAt(at), multipliers[i]);
  }
  for (const [i, shift] of [18, 22, 17, 19].entries()) h[i] = Math.imul(h[i ^ 2] ^ (h[i] >>> shift), multipliers[i]);
  const all = h[0] ^ h[1] ^ h[2] ^ h[3];
  return h.map((word, i) => (i === 0 ? all : word ^ all));
}

/** Marsaglia's xor128 ("Xorshift RNGs", 2003). Its numbers have 32 bits. */
export class XOR128RNG extends RNG {
  private readonly words: Int32Array = new Int32Array(4);

  constructor(seed: Seed = freshSeed()) {
    super();
    if (typeof seed === 'number') this.absorb(seed, '');
    else this.absorb(0, String(seed));
    if (this.words.every((word) => word === 0)) this.absorb(NON_ZERO, '');
  }

  get name(): string {
    return 'xor128';
  }

  next(): number {
    const s = this.words;
    const mixed = s[0] ^ (s[0] << 11);
    s[0] = s[1];
    s[1] = s[2];
    s[2] = s[3];
    s[3] ^= (s[3] >>> 19) ^ mixed ^ (mixed >>> 8);
    return (s[3] >>> 0) * 2 ** -32;
  }

  clone(): XOR128RNG {
    const copy = new XOR128RNG(1);
    copy.words.set(this.words);
    return copy;
  }

  private absorb(first: number, text: string): void {
    this.words[0] = first;
    for (let at = 0; at < text.length; at++) {
      this.words[0] ^= text.charCodeAt(at);
      this.next();
    }
    for (let i = 0; i < 64; i++) this.next();
  }
}

/** Blackman and Vigna's xoshiro128** (2021), two outputs to a number. Version 5.5 gives it every seed. */
export class Xoshiro128StarStarRNG extends RNG {
  private readonly words: Int32Array;

  constructor(seed: Seed = freshSeed()) {
    super();
    this.words = cyrb128(String(seed));
    if (this.words.every((word) => word === 0)) this.words[0] = NON_ZERO;
  }

  get name(): string {
    return 'xoshiro128**';
  }

  next(): number {
    return (this.output() >>> 5) * 2 ** -27 + (this.output() >>> 6) * 2 ** -53;
  }

  clone(): Xoshiro128StarStarRNG {
    const copy = new Xoshiro128StarStarRNG('');
    copy.words.set(this.words);
    return copy;
  }

  private output(): number {
    const s = this.words;
    const second = s[1];
    const even = s[0] ^ s[2];
    const odd = second ^ s[3];
    s[0] ^= odd;
    s[1] ^= even;
    s[2] = even ^ (second << 9);
    s[3] = rotate(odd, 11);
    return Math.imul(rotate(Math.imul(second, 5), 7), 9);
  }
}
