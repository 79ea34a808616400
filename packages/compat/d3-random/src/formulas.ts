// The samplers that give d3's numbers to the last digit.
import { polarPoint, sumOfUniforms, TERMS } from '@variates/compat-base/internal';
import { NON_NEGATIVE, PROBABILITY } from '@variates/util-check';
import { factory, type Read } from './factory.ts';
import type * as d3 from './types.ts';

const unitExponential = (source: d3.Draw): number => -Math.log1p(-source());

/** One parameter alone is the upper end. */
const ends = (params: unknown[]): unknown[] => (params.length === 1 ? [0, params[0]] : params);

function located(read: Read, a: number | undefined, b: number | undefined, standard: d3.Draw): d3.Draw {
  const location = read('a', a ?? 0);
  const scale = read('b', b ?? 1);
  return () => location + scale * standard();
}

function normal(source: d3.Draw, read: Read, mu?: number, sigma?: number): d3.Draw {
  const mean = read('mu', mu ?? 0);
  const deviation = read('sigma', sigma ?? 1);
  let spare: ReturnType<typeof polarPoint> | undefined;
  return () => {
    const point = spare ?? polarPoint('randomNormal', source);
    const coordinate = spare ? point.x : point.y;
    spare = spare ? undefined : point;
    return mean + deviation * coordinate * point.stretch;
  };
}

/** d3 takes a negative count for 0. */
const termsOf = (read: Read, n: number): number => read('n', Math.max(read('n', n), 0), TERMS);

/** `randomUniform([min, ][max])` samples [min, max), by default [0, 1). */
export const randomUniform: d3.RandomUniform = /* @__PURE__ */ factory('randomUniform', (source, read, ...params) => {
  const [min, max] = ends(params);
  const lo = read('min', min ?? 0);
  const width = read('max', max ?? 1) - lo;
  return () => source() * width + lo;
});

/** `randomInt([min, ]max)` samples the integers from floor(min) up to, but without, floor(max). */
export const randomInt: d3.RandomInt = /* @__PURE__ */ factory('randomInt', (source, read, ...params) => {
  const [min, max] = ends(params);
  const lo = Math.floor(read('min', min));
  const count = Math.floor(read('max', max)) - lo;
  return () => Math.floor(source() * count + lo);
});

/** `randomNormal(mu = 0, sigma = 1)` samples the normal law. */
export const randomNormal: d3.RandomNormal = /* @__PURE__ */ factory('randomNormal', normal);

/** `randomLogNormal(mu = 0, sigma = 1)` samples the law whose logarithm is that normal. */
export const randomLogNormal: d3.RandomLogNormal = /* @__PURE__ */ factory('randomLogNormal', (...args) => {
  const logarithm = normal(...args);
  return () => Math.exp(logarithm());
});

/** `randomIrwinHall(n)` samples the sum of n uniforms. A fractional n adds that share of one more. */
export const randomIrwinHall: d3.RandomIrwinHall = /* @__PURE__ */ factory('randomIrwinHall', (source, read, n) => {
  const terms = termsOf(read, n);
  return () => sumOfUniforms(terms, source);
});

/** `randomBates(n)` samples `randomIrwinHall(n)` over n, and for n = 0 its limit, the uniform law. */
export const randomBates: d3.RandomBates = /* @__PURE__ */ factory('randomBates', (source, read, n) => {
  const terms = read('n', n, TERMS);
  return terms === 0 ? source : () => sumOfUniforms(terms, source) / terms;
});

/** `randomExponential(lambda)` samples the exponential law of rate lambda. */
export const randomExponential: d3.RandomExponential = /* @__PURE__ */ factory(
  'randomExponential',
  (source, read, lambda) => {
    const rate = read('lambda', lambda);
    return () => unitExponential(source) / rate;
  },
);

/** `randomPareto(alpha)` samples the Pareto law of shape alpha on [1, Infinity). */
export const randomPareto: d3.RandomPareto = /* @__PURE__ */ factory('randomPareto', (source, read, alpha) => {
  const power = -1 / read('alpha', alpha, NON_NEGATIVE);
  return () => (1 - source()) ** power;
});

/** `randomBernoulli(p)` gives 1 with probability p, and otherwise 0. */
export const randomBernoulli: d3.RandomBernoulli = /* @__PURE__ */ factory('randomBernoulli', (source, read, p) => {
  const chance = read('p', p, PROBABILITY);
  return () => (source() + chance >= 1 ? 1 : 0);
});

/** `randomGeometric(p)` counts the trials up to and including the first success. */
export const randomGeometric: d3.RandomGeometric = /* @__PURE__ */ factory('randomGeometric', (source, read, p) => {
  const rate = -Math.log1p(-read('p', p, PROBABILITY));
  if (rate === 0) return () => Infinity;
  return rate === Infinity ? () => 1 : () => Math.floor(unitExponential(source) / rate) + 1;
});

/**
 * `randomWeibull(k, a = 0, b = 1)` samples, at location a and scale b, the Weibull law for k > 0, the Gumbel law for
 * k = 0 and the Fréchet law of shape -k for k < 0.
 */
export const randomWeibull: d3.RandomWeibull = /* @__PURE__ */ factory('randomWeibull', (source, read, k, a, b) => {
  const shape = read('k', k);
  const gumbel = (): number => -Math.log(unitExponential(source));
  return located(read, a, b, shape === 0 ? gumbel : () => unitExponential(source) ** (1 / shape));
});

/** `randomCauchy(a = 0, b = 1)` samples the Cauchy law of location a and scale b. */
export const randomCauchy: d3.RandomCauchy = /* @__PURE__ */ factory('randomCauchy', (source, read, a, b) =>
  located(read, a, b, () => Math.tan(Math.PI * source())),
);

/** `randomLogistic(a = 0, b = 1)` samples the logistic law of location a and scale b. */
export const randomLogistic: d3.RandomLogistic = /* @__PURE__ */ factory('randomLogistic', (source, read, a, b) =>
  located(read, a, b, () => {
    const u = source();
    return Math.log(u / (1 - u));
  }),
);
