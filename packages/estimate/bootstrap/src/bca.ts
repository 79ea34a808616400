import type { Source } from '@variates/prng-base/internal';
import { normalCdf } from '@variates/special-normal-cdf';
import { normalQuantile } from '@variates/special-normal-quantile';
import { standardMoment } from '@variates/stats-base/internal';

/** The jackknife leaves out one value at a time up to this many, and beyond it one of this many random groups. */
const MOST_GROUPS = 2000;

function jackknife(data: Float64Array, evaluate: (sample: Float64Array) => number, source: Source): Float64Array {
  const groups = Math.min(data.length, MOST_GROUPS);
  const labels = Uint16Array.from(data, (_, i) => i % groups);
  // Groups taken in turn from sorted data would be too much alike.
  for (let i = labels.length - 1; groups < labels.length && i > 0; i--) {
    const j = Math.floor(source.begin().next() * (i + 1));
    [labels[i], labels[j]] = [labels[j], labels[i]];
  }
  const rest = new Float64Array(data.length);
  return Float64Array.from({ length: groups }, (_, group) => {
    let count = 0;
    for (let i = 0; i < data.length; i++) if (labels[i] !== group) rest[count++] = data[i];
    return evaluate(rest.subarray(0, count));
  });
}

/** Efron's acceleration: a sixth of the skewness of the jackknife's influence values, over the root of their number. */
export function acceleration(data: Float64Array, evaluate: (sample: Float64Array) => number, source: Source): number {
  const values = jackknife(data, evaluate, source);
  const flat = values.every((value) => value === values[0]);
  return flat ? 0 : -standardMoment(values, 3) / (6 * Math.sqrt(values.length));
}

/** The probability that stands for `p` once bias and skewness are corrected for (Efron 1987). */
export function corrected(p: number, replicates: Float64Array, estimate: number, a: number): number {
  // Ties count as halves, and half a replicate on each side keeps the correction finite.
  const below = replicates.reduce((count, value) => count + (value < estimate ? 1 : value === estimate ? 0.5 : 0), 0);
  const bias = normalQuantile(Math.min(Math.max(below, 0.5), replicates.length - 0.5) / replicates.length);
  const z = bias + normalQuantile(p);
  return normalCdf(bias + z / Math.max(1 - a * z, 0));
}
