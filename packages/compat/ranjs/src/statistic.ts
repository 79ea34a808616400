// ranjs answers undefined where the native statistics answer NaN or an infinity, or refuse samples of unequal length.
import { isArrayLike } from '@variates/util-check';

export type Sample = ArrayLike<number>;
export type OfSample = (values: Sample) => number | undefined;
export type OfPairs = (x: Sample, y: Sample) => number | undefined;

/** Undefined in place of a result that is not finite, unless the data are to blame for it. */
function defined(result: number, ...samples: Sample[]): number | undefined {
  if (Number.isFinite(result)) return result;
  return samples.every((sample) => Array.from(sample).every(Number.isFinite)) ? undefined : result;
}

/** Adapts a statistic of one sample, which needs `least` values. */
export function ofSample(statistic: (values: Sample) => number, least: number = 1): OfSample {
  return (values) => (isArrayLike(values) && values.length < least ? undefined : defined(statistic(values), values));
}

/** Adapts a statistic of paired samples. */
export function ofPairs(statistic: (x: Sample, y: Sample) => number): OfPairs {
  return (x, y) => {
    if (isArrayLike(x) && isArrayLike(y) && (x.length === 0 || x.length !== y.length)) return undefined;
    return defined(statistic(x, y), x, y);
  };
}
