// The shuffle of Bays and Durham (1976): each output chooses the place in a table from which the next is taken.
import { type Algorithm, FIRST_SECTION as TABLE } from '@variates/prng-base/internal';
import { fromLehmer, MODULUS, strayValue, successor } from '@variates/prng-minstd/internal';

const SIZE = 32;
const WARM_UP = 8;

// The second section: the last output, and the last value of the recurrence.
const LAST = 36;
const X = 37;

export const MINSTD_SHUFFLE: Algorithm<number | Int32Array, Int32Array> = /* @__PURE__ */ fromLehmer({
  name: 'minstdShuffle',
  sections: [SIZE, 2],
  init(s, seed) {
    s[X] = seed[0];
    for (let i = 0; i < WARM_UP; i++) s[X] = successor(s[X]);
    for (let i = SIZE - 1; i >= 0; i--) s[TABLE + i] = s[X] = successor(s[X]);
    s[LAST] = s[TABLE];
  },
  fault: (s) => strayValue(...s.subarray(TABLE, TABLE + SIZE), s[LAST], s[X]),
  raw(s) {
    const at = TABLE + Math.floor(SIZE * (s[LAST] / MODULUS));
    s[LAST] = s[at];
    s[at] = s[X] = successor(s[X]);
    return s[LAST];
  },
});
