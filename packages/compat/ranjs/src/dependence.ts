import { covariance as nativeCovariance } from '@variates/stats-covariance';
import { distanceCorrelation } from '@variates/stats-distance-correlation';
import { distanceCovariance } from '@variates/stats-distance-covariance';
import { kendall as nativeKendall } from '@variates/stats-kendall';
import { kullbackLeibler as nativeKullbackLeibler } from '@variates/stats-kullback-leibler';
import { oddsRatio as nativeOddsRatio } from '@variates/stats-odds-ratio';
import { pearson as nativePearson } from '@variates/stats-pearson';
import { pointBiserial as nativePointBiserial } from '@variates/stats-point-biserial';
import { range } from '@variates/stats-range';
import { somersD as nativeSomersD } from '@variates/stats-somers-d';
import { spearman as nativeSpearman } from '@variates/stats-spearman';
import { yuleQ as nativeYuleQ } from '@variates/stats-yule-q';
import { yuleY as nativeYuleY } from '@variates/stats-yule-y';
import { type OfPairs, ofPairs } from './statistic.ts';

/** The covariance, with the divisor n - 1. */
export const covariance: OfPairs = /* @__PURE__ */ ofPairs(nativeCovariance);

/** Pearson's correlation. */
export const pearson: OfPairs = /* @__PURE__ */ ofPairs(nativePearson);

/** Spearman's rank correlation. */
export const spearman: OfPairs = /* @__PURE__ */ ofPairs(nativeSpearman);

/** Kendall's tau-b. */
export const kendall: OfPairs = /* @__PURE__ */ ofPairs(nativeKendall);

/** Somers' D of y given x. */
export const somersD: OfPairs = /* @__PURE__ */ ofPairs(nativeSomersD);

/** The correlation of x with a y of zeros and ones. */
export const pointBiserial: OfPairs = /* @__PURE__ */ ofPairs(nativePointBiserial);

/** The distance covariance. */
export const dCov: OfPairs = /* @__PURE__ */ ofPairs(distanceCovariance);

/** The distance correlation; undefined if a sample has no spread. */
export const dCor: OfPairs = /* @__PURE__ */ ofPairs((x, y) => {
  const result = distanceCorrelation(x, y);
  return result === 0 && (range(x) === 0 || range(y) === 0) ? NaN : result;
});

/** The Kullback-Leibler divergence; undefined where it is infinite. */
export const kullbackLeibler: OfPairs = /* @__PURE__ */ ofPairs(nativeKullbackLeibler);

type OfTable<Result> = (p00: number, p01: number, p10: number, p11: number) => Result;

function ofTable(statistic: OfTable<number>): OfTable<number | undefined> {
  return (p00, p01, p10, p11) => (p01 === 0 || p10 === 0 ? undefined : statistic(p00, p01, p10, p11));
}

/** The odds ratio of a 2 by 2 table; undefined if p01 or p10 is 0. */
export const oddsRatio: OfTable<number | undefined> = /* @__PURE__ */ ofTable(nativeOddsRatio);

/** Yule's Q; undefined where `oddsRatio` is. */
export const yuleQ: OfTable<number | undefined> = /* @__PURE__ */ ofTable(nativeYuleQ);

/** Yule's Y; undefined where `oddsRatio` is. */
export const yuleY: OfTable<number | undefined> = /* @__PURE__ */ ofTable(nativeYuleY);

// The manual's examples look for it here.
export { dVar } from './dispersion.ts';
