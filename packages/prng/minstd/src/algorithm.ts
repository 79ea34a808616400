import { type Algorithm, FIRST_SECTION as X } from '@variates/prng-base/internal';
import { fromLehmer, strayValue, successor } from './lehmer.ts';

export const MINSTD: Algorithm<number | Int32Array, Int32Array> = /* @__PURE__ */ fromLehmer({
  name: 'minstd',
  sections: [1],
  init: (s, seed) => void (s[X] = seed[0]),
  fault: (s) => strayValue(s[X]),
  raw: (s) => (s[X] = successor(s[X])),
});
