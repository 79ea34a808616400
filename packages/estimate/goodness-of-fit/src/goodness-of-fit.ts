import type { Distribution, Family } from '@variates/distribution-base';
import type { FitOptions } from '@variates/estimate-fit';
import { checkFamily, fitSample, Sample } from '@variates/estimate-fit/internal';
import type { Uniform01 } from '@variates/prng-base';
import { checkNumber, checkNumbers, checkOptions, POSITIVE_COUNT, wrongType, wrongValue } from '@variates/util-check';

export interface GoodnessOfFitOptions<D extends Distribution = Distribution> extends FitOptions<D> {
  rng?: Uniform01;
  /** The number of simulated samples; 999 by default. */
  resamples?: number;
}

export interface GoodnessOfFit {
  /** The largest distance between the empirical and the fitted cdf. */
  statistic: number;
  pValue: number;
}

const CALLER = 'goodnessOfFit';
const MOST_DRAWS = 1e9;

/** The Kolmogorov-Smirnov distance, looked for on both sides of each step. */
function distance({ values, counts, n }: Sample, law: Distribution): number {
  let largest = 0;
  for (let i = 0, seen = 0; i < values.length; i++) {
    const at = law.cdf(values[i]);
    const before = law.kind === 'discrete' ? at - law.pdf(values[i]) : at;
    largest = Math.max(largest, before - seen / n, (seen += counts[i]) / n - at);
  }
  return largest;
}

/**
 * Tests whether data come from a family, allowing for its parameters having been fitted to them.
 *
 * @remarks
 * It is a parametric bootstrap of the Kolmogorov-Smirnov distance: samples are drawn from the fitted law and each is
 * fitted afresh. The p-value is (1 + b) / (1 + resamples), where b of them lie at least as far from their fits as the
 * data do; one that cannot be fitted counts among those. Rounded data lie far from any continuous law once the
 * sample is large enough to show the rounding.
 *
 * @param family - A distribution class, such as `Gamma`.
 * @param data - The observations.
 * @param options - `rng`, `resamples` (999), and `fixed` as for `fit`.
 * @returns `{ statistic, pValue }`, both NaN if the fit does not converge.
 * @throws RangeError if the data cannot come from the family, or the resamples would take over 1e9 draws.
 * @see fit, rankFits
 *
 * @example
 * ```ts
 * const waits = new Exponential(2).samples(200, createRng(1));
 * goodnessOfFit(Normal, waits, { rng: createRng(2), resamples: 99 }).pValue; // => 0.01
 * ```
 */
export function goodnessOfFit<D extends Distribution>(
  family: Family<D>,
  data: ArrayLike<number>,
  options: GoodnessOfFitOptions<D> = {},
): GoodnessOfFit {
  checkFamily(CALLER, 'family', family);
  checkNumbers(CALLER, 'data', data);
  checkOptions(CALLER, options);
  const { rng, resamples = 999, fixed = {} } = options;
  if (rng !== undefined && typeof rng !== 'function') throw wrongType(CALLER, 'rng', 'a function', rng);
  if (checkNumber(CALLER, 'resamples', resamples, POSITIVE_COUNT) * Math.max(data.length, 100) > MOST_DRAWS) {
    throw wrongValue(
      CALLER,
      'resamples',
      `at most ${Math.floor(MOST_DRAWS / Math.max(data.length, 100))} for ${data.length} values`,
      resamples,
    );
  }

  const sample = Sample.of(data);
  const { distribution, converged } = fitSample(CALLER, family, sample, fixed);
  if (!converged) return { statistic: NaN, pValue: NaN };
  const statistic = distance(sample, distribution);

  const draws = new Float64Array(data.length);
  let asFar = 0;
  for (let i = 0; i < resamples; i++) {
    const resample = Sample.of(distribution.fill(draws, rng));
    try {
      const refit = fitSample(CALLER, family, resample, fixed, distribution);
      // Discrete data give ties, which rounding must not break.
      if (!Number.isFinite(refit.logLikelihood) || distance(resample, refit.distribution) >= statistic * (1 - 1e-9))
        asFar++;
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      asFar++;
    }
  }
  return { statistic, pValue: (1 + asFar) / (1 + resamples) };
}
