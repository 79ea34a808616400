// The samplers that draw through the native laws. The point masses that d3 gives at the edges of a domain are kept.
import { Beta } from '@variates/distribution-beta';
import { Binomial } from '@variates/distribution-binomial';
import { Gamma } from '@variates/distribution-gamma';
import { Poisson } from '@variates/distribution-poisson';
import { NON_NEGATIVE } from '@variates/util-check';
import { factory } from './factory.ts';
import type * as d3 from './types.ts';

/** `randomGamma(k, theta = 1)` samples the gamma law of shape k and scale theta. */
export const randomGamma: d3.RandomGamma = /* @__PURE__ */ factory('randomGamma', (source, read, k, theta) => {
  const shape = read('k', k, NON_NEGATIVE);
  const scale = read('theta', theta ?? 1);
  if (shape === 0) return () => 0;
  const standard = new Gamma(shape, 1).sampler(source);
  return () => scale * standard();
});

/** `randomBeta(alpha, beta)` samples the beta law. */
export const randomBeta: d3.RandomBeta = /* @__PURE__ */ factory('randomBeta', (source, read, alpha, beta) => {
  const a = read('alpha', alpha, NON_NEGATIVE);
  const b = read('beta', beta, NON_NEGATIVE);
  if (a === 0) return () => 0;
  return b === 0 ? () => 1 : new Beta(a, b).sampler(source);
});

/** `randomBinomial(n, p)` counts the successes in floor(n) trials. */
export const randomBinomial: d3.RandomBinomial = /* @__PURE__ */ factory('randomBinomial', (source, read, n, p) => {
  const trials = Math.floor(read('n', n, NON_NEGATIVE));
  const chance = read('p', p);
  if (chance >= 1) return () => trials;
  return trials === 0 || chance <= 0 ? () => 0 : new Binomial(trials, chance).sampler(source);
});

/** `randomPoisson(lambda)` samples the Poisson law of mean lambda. */
export const randomPoisson: d3.RandomPoisson = /* @__PURE__ */ factory('randomPoisson', (source, read, lambda) => {
  const mean = read('lambda', lambda);
  return mean <= 0 ? () => 0 : new Poisson(mean).sampler(source);
});
