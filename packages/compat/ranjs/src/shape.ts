import { kurtosis as nativeKurtosis } from '@variates/stats-kurtosis';
import { moment as nativeMoment } from '@variates/stats-moment';
import { quantile as nativeQuantile } from '@variates/stats-quantile';
import { rank as nativeRank } from '@variates/stats-rank';
import { skewness as nativeSkewness } from '@variates/stats-skewness';
import { yuleSkewness } from '@variates/stats-yule-skewness';
import { type OfSample, ofSample, type Sample } from './statistic.ts';

/** The bias-adjusted skewness. */
export const skewness: OfSample = /* @__PURE__ */ ofSample(nativeSkewness);

/** The bias-adjusted excess kurtosis. */
export const kurtosis: OfSample = /* @__PURE__ */ ofSample(nativeKurtosis);

/** Yule's skewness, from the quartiles. */
export const yule: OfSample = /* @__PURE__ */ ofSample(yuleSkewness);

/** The mean of (x - c)^k. */
export function moment(values: Sample, k: number, c: number = 0): number | undefined {
  return ofSample((x) => nativeMoment(x, k, c))(values);
}

/** The quantile of R's type 7. */
export function quantile(values: Sample, p: number): number | undefined {
  return ofSample((x) => nativeQuantile(x, p))(values);
}

/** The ranks from 1, with the mean rank for ties. */
export function rank(values: Sample): number[] | undefined {
  const ranks = nativeRank(values);
  return ranks.length === 0 ? undefined : Array.from(ranks);
}
