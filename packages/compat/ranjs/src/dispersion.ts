import { coefficientOfVariation } from '@variates/stats-coefficient-of-variation';
import { distanceVariance } from '@variates/stats-distance-variance';
import { entropy as nativeEntropy } from '@variates/stats-entropy';
import { gini as nativeGini } from '@variates/stats-gini';
import { iqr as nativeIqr } from '@variates/stats-iqr';
import { meanAbsoluteDifference } from '@variates/stats-mean-absolute-difference';
import { midhinge as nativeMidhinge } from '@variates/stats-midhinge';
import { quartileDispersion } from '@variates/stats-quartile-dispersion';
import { range as nativeRange } from '@variates/stats-range';
import { relativeMeanAbsoluteDifference } from '@variates/stats-relative-mean-absolute-difference';
import { stdev as nativeStdev } from '@variates/stats-stdev';
import { variance as nativeVariance } from '@variates/stats-variance';
import { varianceToMean } from '@variates/stats-variance-to-mean';
import { type OfSample, ofSample, type Sample } from './statistic.ts';

/** The variance, with the divisor n - 1. */
export const variance: OfSample = /* @__PURE__ */ ofSample(nativeVariance);

/** The root of `variance`. */
export const stdev: OfSample = /* @__PURE__ */ ofSample(nativeStdev);

/** The standard deviation over the mean. */
export const cv: OfSample = /* @__PURE__ */ ofSample(coefficientOfVariation);

/** The variance over the mean. */
export const vmr: OfSample = /* @__PURE__ */ ofSample(varianceToMean);

/** The greatest value less the least. */
export const range: OfSample = /* @__PURE__ */ ofSample(nativeRange);

/** The interquartile range. */
export const iqr: OfSample = /* @__PURE__ */ ofSample(nativeIqr);

/** The mean of the outer quartiles. */
export const midhinge: OfSample = /* @__PURE__ */ ofSample(nativeMidhinge);

/** The difference of the outer quartiles over their sum. */
export const qcd: OfSample = /* @__PURE__ */ ofSample(quartileDispersion);

/** The mean absolute difference of all n^2 pairs. */
export const md: OfSample = /* @__PURE__ */ ofSample(meanAbsoluteDifference, 2);

/** `md` over the mean. */
export const rmd: OfSample = /* @__PURE__ */ ofSample(relativeMeanAbsoluteDifference, 2);

/** The Gini coefficient, half of `rmd`. */
export const gini: OfSample = /* @__PURE__ */ ofSample(nativeGini, 2);

/** The distance variance. */
export const dVar: OfSample = /* @__PURE__ */ ofSample(distanceVariance);

/** The Shannon entropy, in nats unless a base is given. */
export function entropy(probabilities: Sample, base?: number): number | undefined {
  return ofSample((p) => nativeEntropy(p, base))(probabilities);
}
