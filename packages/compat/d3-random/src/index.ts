/**
 * A drop-in replacement for d3-random 3.
 *
 * @remarks
 * Change the import, or install it under the old name: `npm install d3-random@npm:@variates/compat-d3-random`. From
 * the same source it gives d3's numbers, except for gamma, beta, binomial and Poisson, which give the same laws.
 * `require` gets one self-contained CommonJS file, and `browser/d3-random.min.js` adds the exports to the global `d3`.
 *
 * @example
 * ```ts
 * const normal = randomNormal.source(randomLcg(0.44871573888282423))(0, 1);
 * normal(); // => -0.6253955998897069
 * ```
 *
 * @packageDocumentation
 */
export {
  randomBates,
  randomBernoulli,
  randomCauchy,
  randomExponential,
  randomGeometric,
  randomInt,
  randomIrwinHall,
  randomLogistic,
  randomLogNormal,
  randomNormal,
  randomPareto,
  randomUniform,
  randomWeibull,
} from './formulas.ts';
export { randomBeta, randomBinomial, randomGamma, randomPoisson } from './laws.ts';
export { randomLcg } from './lcg.ts';
export type {
  RandomBates,
  RandomBernoulli,
  RandomBeta,
  RandomBinomial,
  RandomCauchy,
  RandomExponential,
  RandomGamma,
  RandomGeometric,
  RandomInt,
  RandomIrwinHall,
  RandomLogistic,
  RandomLogNormal,
  RandomNormal,
  RandomNumberGenerationSource,
  RandomPareto,
  RandomPoisson,
  RandomUniform,
  RandomWeibull,
} from './types.ts';
