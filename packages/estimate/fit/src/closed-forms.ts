// Maximum-likelihood estimates that need no search, or only one equation solved. A parameter that is already known takes
// the place of its estimate; where the rest would then be wrong, the function returns undefined.
import { logRatio } from '@variates/special-base/internal';
import { digamma } from '@variates/special-digamma';
import type { Known } from './model.ts';
import type { Sample } from './sample.ts';

type ClosedForm = (s: Sample, known: Known) => number[] | undefined;

/** The positive root of an increasing function, by the secant method on its logarithm, within a bracket. */
function root(f: (x: number) => number, guess: number): number {
  let [lo, hi, last, fLast] = [-700, 700, NaN, NaN];
  let u = Math.log(guess);
  for (let step = 0; step < 100; step++) {
    const value = f(Math.exp(u));
    if (value > 0) hi = u;
    else lo = u;
    const move = step === 0 ? (value > 0 ? -0.05 : 0.05) : (value * (u - last)) / (fLast - value);
    if (value === 0 || !(Math.abs(move) > 1e-13)) break;
    [last, fLast] = [u, value];
    u += Math.max(Math.min(move, 2), -2);
    if (!(u > lo && u < hi)) u = (lo + hi) / 2;
  }
  return Math.exp(u);
}

/** The shape solves log(a) - digamma(a) = log(mean) - mean log. For a large shape the left side is DLMF 5.11.2. */
function gammaShape(s: Sample): number {
  const gap = s.average((x) => (x - s.mean) / s.mean - logRatio(x, s.mean));
  const excess = (a: number): number =>
    a > 1e3 ? (0.5 + (1 - 0.1 / (a * a)) / (12 * a)) / a : Math.log(a) - digamma(a);
  return gap > 0 && gap < Infinity ? root((a) => 1 - excess(a) / gap, 0.5 / gap + 0.1) : NaN;
}

function weibullShape(logs: Sample): number {
  const tilted = (k: number): number => {
    let [sum, weighted] = [0, 0];
    for (let i = 0; i < logs.values.length; i++) {
      const weight = logs.counts[i] * Math.exp(k * logs.values[i]);
      sum += weight;
      weighted += weight * logs.values[i];
    }
    return weighted / sum;
  };
  return root((k) => k * (tilted(k) - logs.mean) - 1, 1.28 / logs.stdev);
}

const normal: ClosedForm = (s, { mu = s.mean }) => [mu, s.rootMeanSquare(mu)];
const laplace: ClosedForm = (s, { mu = s.quantile(0.5) / 2 + s.quantile(0.5 + 0.25 / s.n) / 2 }) => [
  mu,
  s.average((x) => Math.abs(x - mu)),
];
const range: ClosedForm = (s) => [s.min, s.max];
const gamma: ClosedForm = (s, { beta, alpha = gammaShape(s) }) =>
  beta === undefined ? [alpha, alpha / s.mean] : undefined;

export const CLOSED_FORMS: Partial<Record<string, ClosedForm>> = {
  Bernoulli: (s) => [s.mean],
  Binomial: (s, { n = s.max }) => [n, n > 0 ? s.mean / n : 0],
  Borel: (s) => [1 - 1 / s.mean],
  BorelTanner: (s, { n = s.min }) => [1 - n / s.mean, n],
  Degenerate: (s) => [s.min],
  DiscreteUniform: range,
  Erlang: (s, { k = 1 }) => [k, k / s.mean],
  Exponential: (s) => [1 / s.mean],
  FlorySchulz: (s) => [2 / (1 + s.mean)],
  Gamma: gamma,
  Geometric: (s) => [1 / (1 + s.mean)],
  HalfNormal: (s) => [s.rootMeanSquare(0)],
  InverseGaussian: (s, { mu = s.mean }) => [mu, 1 / s.average((x) => ((x - mu) / mu) ** 2 / x)],
  Laplace: laplace,
  LogLaplace: (s, known) => laplace(s.map(Math.log), known),
  LogNormal: (s, known) => normal(s.map(Math.log), known),
  Logarithmic: range,
  LogitNormal: (s, known) =>
    normal(
      s.map((x) => Math.log(x) - Math.log1p(-x)),
      known,
    ),
  MaxwellBoltzmann: (s) => [s.rootMeanSquare(0) / Math.sqrt(3)],
  Normal: normal,
  Pareto: (s, { xmin = s.min }) => [xmin, 1 / s.average((x) => logRatio(x, xmin))],
  Poisson: (s) => [s.mean],
  PowerLaw: (s) => [-1 / s.average(Math.log)],
  Rayleigh: (s) => [s.rootMeanSquare(0) / Math.SQRT2],
  Reciprocal: range,
  Uniform: range,
  Weibull: (s, known) => {
    const logs = s.map((x) => logRatio(x, s.max));
    if (known.lambda !== undefined || !(s.min > 0)) return undefined;
    const { k = weibullShape(logs) } = known;
    return [s.max * logs.average((y) => Math.exp(k * y)) ** (1 / k), k];
  },
};
