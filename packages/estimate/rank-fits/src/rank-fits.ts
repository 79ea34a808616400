import type { Family } from '@variates/distribution-base';
import type { Fit } from '@variates/estimate-fit';
import { checkFamily, fitSample, Sample } from '@variates/estimate-fit/internal';
import { checkArray, checkNumbers } from '@variates/util-check';
import { COMMON_FAMILIES, familiesFor, isDiscrete } from './internal.ts';

/**
 * Fits several families to data, and orders the fits by AIC.
 *
 * @remarks
 * Families that cannot give the data, and fits that do not converge, are left out. A density cannot be compared with
 * a mass, so whole numbers are ranked among the discrete candidates if one of those fits, and all other data among the
 * continuous ones.
 *
 * The default candidates are Normal, LogNormal, Gamma, Weibull, Exponential, Uniform, Logistic, Laplace, Cauchy, Gumbel,
 * Beta and Pareto; and Poisson, NegativeBinomial, Binomial, Geometric, DiscreteUniform and Skellam.
 *
 * @param data - The observations.
 * @param candidates - Distribution classes.
 * @returns The results of `fit`, best first.
 * @see fit, goodnessOfFit
 *
 * @example
 * ```ts
 * const data = new Gamma(3, 2).samples(2000, createRng(1));
 * const [best] = rankFits(data, [Normal, Gamma, Exponential]);
 * best.distribution.name; // => 'Gamma'
 * ```
 */
export function rankFits(data: ArrayLike<number>, candidates: readonly Family[] = COMMON_FAMILIES): Fit[] {
  checkNumbers('rankFits', 'data', data);
  checkArray('rankFits', 'candidates', candidates);
  const families = Array.from(candidates);
  for (const [i, family] of families.entries()) checkFamily('rankFits', `candidates[${i}]`, family);

  const sample = Sample.of(data);
  const attempt = (family: Family): Fit[] => {
    try {
      return [fitSample('rankFits', family, sample, {})].filter(({ converged }) => converged);
    } catch (error) {
      if (error instanceof RangeError) return [];
      throw error;
    }
  };
  const preferred = familiesFor(sample.values, families);
  const fits = preferred.flatMap(attempt);
  const continuous = families.filter((family) => !isDiscrete(family) && !preferred.includes(family));
  return (fits.length > 0 ? fits : continuous.flatMap(attempt)).sort((a, b) => a.aic - b.aic);
}
