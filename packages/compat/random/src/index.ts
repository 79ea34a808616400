/**
 * A drop-in replacement for the package `random`: version 5, and the earlier `patch` and `unpatch`.
 *
 * @remarks
 * Change the import, or install it under the old name: `npm install random@npm:@variates/compat-random`. The default
 * export is a `Random` over `Math.random`. A string seed gives the numbers of seedrandom, and a number those of version
 * 5.5. `require` gets the default instance, with the other exports as its members, from one self-contained CommonJS
 * file, and `browser/random.min.js` defines it as the global `random`.
 *
 * @example
 * ```ts
 * const seeded = new Random('hello.');
 * seeded.float(); // => 0.9282578795792454
 * seeded.gamma(2, 3)() > 0; // => true
 * ```
 *
 * @packageDocumentation
 */
import { Random } from './random.ts';

export { createRNG } from './create.ts';
export { ARC4RNG, FunctionRNG, MathRandomRNG, RNG } from './generators.ts';
export type { RNGFn, Seed, SeedOrRNG } from './generators.ts';
export { mixKey, shuffleInPlace, sparseFisherYates } from './helpers.ts';
export { Random } from './random.ts';
export { XOR128RNG, Xoshiro128StarStarRNG } from './xorshift.ts';

const random: Random = /* @__PURE__ */ new Random();
export default random;
