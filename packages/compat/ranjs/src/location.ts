import { geometricMean as nativeGeometricMean } from '@variates/stats-geometric-mean';
import { halfSampleMode } from '@variates/stats-half-sample-mode';
import { harmonicMean as nativeHarmonicMean } from '@variates/stats-harmonic-mean';
import { mean as nativeMean } from '@variates/stats-mean';
import { median as nativeMedian } from '@variates/stats-median';
import { midrange as nativeMidrange } from '@variates/stats-midrange';
import { modes } from '@variates/stats-modes';
import { trimean as nativeTrimean } from '@variates/stats-trimean';
import { type OfSample, ofSample, type Sample } from './statistic.ts';

/** The arithmetic mean. */
export const mean: OfSample = /* @__PURE__ */ ofSample(nativeMean);

/** The geometric mean; undefined if a value is negative. */
export const geometricMean: OfSample = /* @__PURE__ */ ofSample(nativeGeometricMean);

/** The median. */
export const median: OfSample = /* @__PURE__ */ ofSample(nativeMedian);

/** The mean of the least and the greatest value. */
export const midrange: OfSample = /* @__PURE__ */ ofSample(nativeMidrange);

/** Tukey's trimean. */
export const trimean: OfSample = /* @__PURE__ */ ofSample(nativeTrimean);

/** The harmonic mean; undefined unless every value is positive. */
export const harmonicMean: OfSample = /* @__PURE__ */ ofSample((values) => {
  const result = nativeHarmonicMean(values);
  return Array.from(values).some((value) => value <= 0) ? NaN : result;
});

/** Of integers, the most frequent ones in ascending order. Of other values, the half-sample mode. */
export function mode(values: Sample): number | number[] | undefined {
  if (values.length === 0) return undefined;
  return Array.from(values).every(Number.isInteger) ? modes(values) : halfSampleMode(values);
}
