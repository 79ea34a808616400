// The two laws whose parameter is a list.
import { newton } from './newton.ts';
import type { Sample } from './sample.ts';

const MOST_CATEGORIES = 1e6;
const MOST_PHASES = 8;

function categorical(s: Sample, { weights, min }: Record<string, unknown>): unknown[] {
  if (weights !== undefined) return [weights, min ?? bestShift(s, Array.from(weights as ArrayLike<number>))];
  const first = (min as number | undefined) ?? s.min;
  if (s.max - first >= MOST_CATEGORIES)
    throw new RangeError(
      `fit: Categorical is fitted to at most ${MOST_CATEGORIES} categories, got ${s.max - first + 1}`,
    );
  const shares = Array.from({ length: Math.max(s.max - first + 1, 1) }, () => Number(s.max < first));
  for (const [i, k] of s.values.entries()) if (k >= first) shares[k - first] = s.counts[i] / s.n;
  return [shares, first];
}

function bestShift(s: Sample, weights: number[]): number {
  const score = (first: number): number => s.sum((k) => Math.log(weights[k - first] ?? 0));
  let best = s.min;
  for (let first = s.max - weights.length + 1; first < s.min; first++) if (score(first) > score(best)) best = first;
  return best;
}

/** A point holds the logarithms of a weight and of a rate for each phase. */
function mixtureLikelihood(s: Sample, point: number[]): number {
  const values = point.map(Math.exp);
  const total = values.reduce((sum, value, i) => sum + (i % 2 ? 0 : value), 0);
  return s.sum((x) => {
    let density = 0;
    for (let i = 0; i < values.length; i += 2) density += values[i] * values[i + 1] * Math.exp(-values[i + 1] * x);
    return Math.log(density / total);
  });
}

/** Adds phases while they raise the likelihood, whose maximum over all mixtures has few of them (Jewell, 1982). */
function hyperexponential(s: Sample, { parameters }: Record<string, unknown>): unknown[] {
  if (parameters !== undefined || !(s.min > 0)) return [parameters];
  const thin = s.thinned(1000);
  const f = (point: number[]): number => mixtureLikelihood(thin, point);
  let best = [0, -Math.log(s.mean)];
  const rates = Array.from({ length: 41 }, (_, i) => -Math.log(s.min) - (i / 40) * Math.log(s.max / s.min));
  while (best.length < 2 * MOST_PHASES) {
    const trials = rates.flatMap((rate) =>
      [-9, -5, -2].map((weight) => [...best, Math.max(...best.filter((_, i) => i % 2 === 0)) + weight, rate]),
    );
    const values = trials.map(f);
    const next = newton(f, trials[values.indexOf(Math.max(...values))]);
    if (!(next.value > f(best) + 1e-3)) break;
    best = next.point;
  }
  const values = (thin === s ? best : newton((point) => mixtureLikelihood(s, point), best).point).map(Math.exp);
  const phases = values.flatMap((weight, i) => (i % 2 ? [] : [{ weight, rate: values[i + 1] }]));
  const total = phases.reduce((sum, { weight }) => sum + weight, 0);
  return [phases.map(({ weight, rate }) => ({ weight: weight / total, rate })).sort((a, b) => a.rate - b.rate)];
}

export const LIST_FITS: Partial<Record<string, (s: Sample, fixed: Record<string, unknown>) => unknown[]>> = {
  Categorical: categorical,
  Hyperexponential: hyperexponential,
};
