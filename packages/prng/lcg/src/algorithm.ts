// The "quick and dirty" generator of Numerical Recipes in C (second edition, 7.1), seeded as d3-random does.
import { type Algorithm, BODY, fromRecipe } from '@variates/prng-base/internal';
import { checkNumber, REAL } from '@variates/util-check';

export const LCG: Algorithm<number, Uint32Array> = /* @__PURE__ */ fromRecipe<number>({
  name: 'lcg',
  tag: 0x4c434733,
  bodyLength: 1,
  accept: (seed) => checkNumber('lcg', 'seed', seed, REAL),
  narrow: (words) => words[0],
  init: (s, seed) => void (s[BODY] = seed >= 0 && seed < 1 ? seed * 2 ** 32 : Math.abs(seed)),
  next: (s) => (s[BODY] = (Math.imul(s[BODY], 1664525) + 1013904223) >>> 0) * 2 ** -32,
});
