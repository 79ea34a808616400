import type { Sample } from './sample.ts';

/** Distances from the extreme of the data at which to try an end of the support. */
export function gaps(sample: Sample, upper: boolean): number[] {
  const { values } = sample;
  const [end, next] = upper ? [sample.max, values[values.length - 2]] : [sample.min, values[1]];
  const body = Math.abs(sample.quantile(0.5) - end) || sample.spread;
  return [0, Math.abs(next - end) || body / sample.n, body / 10, body, 10 * body];
}

/** Points that span the data with a few margins, each completed by `inner` from its two ends. */
export function spans(sample: Sample, inner: (a: number, b: number) => number[][]): number[][] {
  return gaps(sample, false).flatMap((below) =>
    gaps(sample, true).flatMap((above) => inner(sample.min - below, sample.max + above)),
  );
}
