// The histogram behind both plots.
import type { Distribution } from '@variates/distribution-base';
import { histogram } from '@variates/stats-histogram';
import { quantile } from '@variates/stats-quantile';

export interface Bins {
  lo: number;
  hi: number;
  /** For each bin, the share of all values in it, divided by its width. */
  heights: number[];
  /** How many values lie too far out to be shown. */
  outside: number;
}

/** The power of ten that the values are rounded to, if it is coarse enough to show; otherwise 0. */
export function resolution(values: Float64Array): number {
  const stride = Math.ceil(values.length / 1000);
  const probe = values.filter((_, i) => i % stride === 0);
  const isMultiple = (value: number, step: number): boolean => Math.abs(value / step - Math.round(value / step)) < 1e-6;
  return (
    [1, 0.1, 0.01, 0.001, 0.0001].find((step) =>
      probe.every((value) => isMultiple(value, step) && (value === 0 || Math.abs(value) > step / 2)),
    ) ?? 0
  );
}

/** Bins of equal width, at most `most` of them. Rounded values get the same number of possible values in each. */
export function binned(values: Float64Array, most: number): Bins {
  const [min, low, q1, q3, high, max] = quantile(values, [0, 0.01, 0.25, 0.75, 0.99, 1]);
  // A few far values would squeeze all the others into one bin.
  const reach = q3 > q1 ? 6 * (q3 - q1) : high - low || Infinity;
  const [from, to] = [Math.max(min, q1 - reach), Math.min(max, q3 + reach)];
  const step = resolution(values);
  const wanted = step === 1 && to - from < most ? most : Math.min(most, Math.ceil(2.5 * Math.cbrt(values.length)));

  const lo = step > 0 ? (Math.round(from / step) - 0.5) * step : from;
  const width =
    step > 0 ? step * Math.max(1, Math.ceil((to - lo) / step / wanted)) : (to - lo) / wanted || Math.abs(lo);
  const bins = step > 0 ? Math.max(1, Math.ceil((to - lo) / width)) : wanted;
  const hi = Math.max(to, lo + bins * width);
  const counts = Array.from(histogram(values, { bins, range: [lo, hi] }).counts);
  return {
    lo,
    hi,
    heights: counts.map((count) => count / values.length / width),
    outside: counts.reduce((rest, count) => rest - count, values.length),
  };
}

/** The height of a law at `x`, on the scale of the bins. A discrete law is averaged over the bin. */
export function heightOf(law: Distribution, { lo, hi, heights }: Bins, x: number): number {
  if (law.kind === 'continuous') return law.pdf(x);
  const width = (hi - lo) / heights.length;
  const left = lo + Math.floor((x - lo) / width) * width;
  return (law.cdf(left + width) - law.cdf(left)) / width;
}

/** The top of a plot: room for the bars and the curves, unless a curve runs off to a pole. */
export function topOf({ heights }: Bins, curve: number[]): number {
  const tallest = Math.max(...heights);
  return Math.max(tallest, Math.min(1.5 * tallest, Math.max(...curve.filter(Number.isFinite))));
}
