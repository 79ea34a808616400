// The "minimal standard" recurrence (Park and Miller, 1988), and what the generators built on it share.
import { type Algorithm, fromSections } from '@variates/prng-base/internal';

export const MODULUS = 2147483647;

/** 16807 x mod 2^31 - 1, which is the sum of the product's two digits in base 2^31, reduced once. */
export function successor(x: number): number {
  const sum = (Math.imul(x, 16807) & MODULUS) + Math.floor(x * 16807 * 2 ** -31);
  return sum > MODULUS ? sum - MODULUS : sum;
}

/** What is wrong with words that should be values of the recurrence, if anything. */
export function strayValue(...words: number[]): string | false {
  const stray = words.find((x) => x < 1 || x >= MODULUS);
  return stray !== undefined && `it holds ${stray}, which is outside [1, ${MODULUS - 1}]`;
}

interface Variant {
  readonly name: string;
  readonly sections: readonly number[];
  init(state: Int32Array, seed: readonly number[]): void;
  fault(state: Int32Array): string | false;
  /** An integer on [1, 2^31 - 2]. */
  raw(state: Int32Array): number;
}

export function fromLehmer(variant: Variant): Algorithm<number | Int32Array, Int32Array> {
  const { raw } = variant;
  // The 2^31 - 2 outputs do not divide into 2^16 equal parts, so the top 65,534 are drawn again.
  const uint16 = (state: Int32Array): number => {
    for (;;) {
      const bits = Math.floor((raw(state) - 1) / 32767);
      if (bits < 65536) return bits;
    }
  };
  return fromSections<Int32Array>({
    ...variant,
    type: Int32Array,
    domain: { text: 'an integer in [1, 2^31 - 2]', lo: 1, hi: MODULUS - 1, integer: true },
    narrow: (words) => 1 + (words[0] % (MODULUS - 1)),
    next: (state) => (raw(state) - 1) / (MODULUS - 1),
    uint32: (state) => uint16(state) * 65536 + uint16(state),
  });
}
