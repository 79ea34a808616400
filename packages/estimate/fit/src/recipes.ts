// What the search must be told about the laws for which a grid over the shapes is not enough. Starts match moments.
import { spans } from './margins.ts';
import type { Known } from './model.ts';
import type { Sample } from './sample.ts';

export interface Recipe {
  /** Starting points, in constructor order. An integer parameter starts from the first. */
  starts?(s: Sample, known: Known): number[][];
  /** Parameters that are points on the axis of the data. */
  positions?: string[];
  /** Parameters whose estimate lies between the extremes of the data. */
  within?: string[];
  /** Parameters in which the likelihood has a peak at each datum. */
  cusps?: string[];
  /** Whether the profile of its integer has several peaks. */
  jagged?: boolean;
  /** The order in which to nest the searches over integers, coarsest first. */
  integers?: string[];
}

const SHARES = [0.02, 0.25, 0.5, 0.75, 0.98];

/** The variance over the mean, less 1: what a mixture adds to a Poisson law. */
const overdispersion = (s: Sample): number => Math.max(s.variance / s.mean - 1, 1e-3);

/** The shapes of a beta law with the mean and variance of the data, on [a, b]. */
function betaShapes(s: Sample, a: number = 0, b: number = 1): [number, number] {
  const size = Math.max(((s.mean - a) * (b - s.mean)) / s.variance - 1, 0.01);
  return [(size * (s.mean - a)) / (b - a), (size * (b - s.mean)) / (b - a)];
}

function hypergeometric(s: Sample, { n = s.max, K }: Known): number[][] {
  const p = s.mean / n;
  // The variance is that of a binomial law times (N - n) / (N - 1).
  const ratio = Math.min(s.variance / (s.mean * (1 - p)), 0.999);
  const successes = K ?? Math.max(Math.round((p * (n - ratio)) / (1 - ratio)) || 0, s.max);
  return [[Math.max(Math.round(successes / p) || 0, n + successes - s.min), successes, n]];
}

function negativeHypergeometric(s: Sample, { K = s.max, r }: Known): number[][] {
  const [alpha] = betaBinomialShapes(s, K);
  const failures = r ?? Math.max(Math.round(alpha), 1);
  return [[K - 1 + Math.max(Math.round((failures * K) / s.mean) || 0, failures + 1), K, failures]];
}

function betaBinomialShapes(s: Sample, n: number): [number, number] {
  const p = s.mean / n;
  const correlation = Math.min(Math.max((s.variance / (s.mean * (1 - p)) - 1) / (n - 1) || 0, 1e-3 / n), 0.99);
  return [p * (1 / correlation - 1), (1 - p) * (1 / correlation - 1)];
}

/** The uniform part holds the ends at the extremes of the data, unless it is absent. */
function betaRectangular(s: Sample, { a = s.min, b = s.max }: Known): number[][] {
  const shapes = [1, 3, 30].map((sharper) => betaShapes(s, a, b).map((shape) => sharper * shape));
  const [left, right] = [a - s.stdev / 2, b + s.stdev / 2];
  return [
    [...betaShapes(s, left, right), 0.99, left, right],
    ...[0.2, 0.7, 0.99].flatMap((theta) => shapes.map((pair) => [...pair, theta, a, b])),
  ];
}

function johnsonSB(s: Sample): number[][] {
  return spans(s, (a, b) => {
    const z = s.map((x) => Math.log((x - a) / (b - x)));
    return [[-z.mean / z.stdev, 1 / z.stdev, b - a, a]];
  });
}

export const RECIPES: Partial<Record<string, Recipe>> = {
  Bates: {
    starts: (s, { n = Math.max(1, Math.round((s.max - s.min) ** 2 / (8 * s.variance))) }) => [
      [n, s.mean - Math.sqrt(3 * n) * s.stdev, s.mean + Math.sqrt(3 * n) * s.stdev],
      ...spans(s, (a, b) => [[n, a, b]]),
    ],
  },
  Beta: { starts: (s) => [betaShapes(s)] },
  BetaBinomial: {
    starts: (s, { n = s.max }) => [
      [n, ...betaBinomialShapes(s, n)],
      [n, 1, 1],
    ],
  },
  BetaRectangular: { starts: betaRectangular },
  Binomial: { starts: (s) => [[s.mean / Math.max(1 - s.variance / s.mean, 0.01), 0.5]] },
  Delaporte: {
    starts: (s) => SHARES.map((t) => [(t * t * s.mean) / overdispersion(s), overdispersion(s) / t, (1 - t) * s.mean]),
  },
  Erlang: { starts: (s) => [[(s.mean / s.stdev) ** 2, 1]] },
  GeneralizedHermite: {
    starts: (s, { m = 2 }) =>
      [Math.min(overdispersion(s) / (m - 1), 0.999), ...SHARES].map((t) => [(1 - t) * s.mean, (t * s.mean) / m, m]),
    jagged: true,
  },
  GeneralizedNormal: { cusps: ['mu'] },
  HeadsMinusTails: { starts: (s) => [[Math.max(s.rootMeanSquare(0) ** 2, s.max) / 2]] },
  Hypergeometric: { starts: hypergeometric, integers: ['n', 'K', 'N'] },
  IrwinHall: { starts: (s) => [[2 * s.mean]] },
  JohnsonSB: { starts: johnsonSB },
  LogCauchy: { starts: (s) => [[Math.log(s.quantile(0.5)), s.map(Math.log).spread / 2]] },
  NegativeBinomial: { starts: (s) => [[s.mean / overdispersion(s), 1 / (1 + overdispersion(s))]] },
  NegativeHypergeometric: { starts: negativeHypergeometric, integers: ['K', 'r', 'N'] },
  NeymanA: { starts: (s) => [[s.mean / overdispersion(s), overdispersion(s)]] },
  NoncentralChi: {
    starts: (s) => SHARES.map((t) => [t * s.rootMeanSquare(0) ** 2, Math.sqrt(1 - t) * s.rootMeanSquare(0)]),
  },
  NoncentralChi2: { starts: (s) => SHARES.map((t) => [t * s.mean, (1 - t) * s.mean]) },
  PERT: {
    starts: (s) => spans(s, (a, c) => [[a, Math.min(Math.max((6 * s.mean - a - c) / 4, a), c), c]]),
    positions: ['b'],
  },
  PolyaAeppli: { starts: (s) => [[s.mean / (1 + overdispersion(s) / 2), 1 / (1 + 2 / overdispersion(s))]] },
  Rice: {
    starts: (s) =>
      [...SHARES, Math.min(s.variance / s.mean ** 2, 0.5) * 2].map((t) =>
        [Math.sqrt(1 - t), Math.sqrt(t / 2)].map((x) => x * s.rootMeanSquare(0)),
      ),
  },
  Skellam: {
    starts: (s) => [
      [s.mean, -s.mean].map((mean) => Math.max(mean, 0) + Math.max((s.variance - Math.abs(s.mean)) / 2, 0.01)),
    ],
  },
  Trapezoidal: {
    starts: (s) =>
      spans(s, (a, d) => [0, 0.1, 0.4].flatMap((p) => [0.6, 0.9, 1].map((q) => [a, s.quantile(p), s.quantile(q), d]))),
    within: ['b', 'c'],
    cusps: ['b', 'c'],
  },
  Triangular: {
    starts: (s) => spans(s, (a, b) => [0, ...SHARES, 1].map((p) => [a, b, s.quantile(p)])),
    within: ['c'],
    cusps: ['c'],
  },
  TruncatedNormal: { starts: (s) => [[s.mean, s.stdev, s.min, s.max]], positions: ['mu'] },
  UniformProduct: { starts: (s) => [[-s.average(Math.log)]] },
};
