import type { Distribution, Family } from '@variates/distribution-base';
import { checkNumbers, checkOptions } from '@variates/util-check';
import { Sample } from './sample.ts';
import { checkFamily, fitSample } from './solve.ts';

/** A fitted law. */
export interface Fit<D extends Distribution = Distribution> {
  /** The estimate. If the fit did not converge, only the point at which the search stopped. */
  distribution: D;
  logLikelihood: number;
  /** Akaike's information criterion, counting the parameters that were not fixed. */
  aic: number;
  /** The Bayesian information criterion, counting the parameters that were not fixed. */
  bic: number;
  converged: boolean;
  /** Why the fit did not converge. */
  reason?: string;
}

export interface FitOptions<D extends Distribution = Distribution> {
  /** Parameters to hold at given values. */
  fixed?: Partial<D['params']>;
}

/**
 * Fits a family of distributions to data by maximum likelihood.
 *
 * @remarks
 * Closed forms are used where they exist. Otherwise starting points come from the data, and the search runs on
 * transformed parameters, first on a thinned sample and then by Newton's method on the whole. Integer parameters and
 * those that bound the support are fitted too. A class of your own needs only a static `definition`.
 *
 * `converged` is false, with a `reason`, where the data are too few or hold NaN, or the likelihood is unbounded, as for
 * Arcsine with free ends. Where the likelihood levels off towards a limit of the family, as for StudentT on normal
 * data, the fit converges to a law close to that limit, and the parameter that runs off means little. A family with
 * several local maxima gets the best of four searches.
 *
 * @param family - A distribution class, such as `Gamma`.
 * @param data - The observations.
 * @param options - `fixed` holds any of the parameters at given values.
 * @returns `{ distribution, logLikelihood, aic, bic, converged }`.
 * @throws RangeError if the data cannot come from the family. The message says why.
 * @see rankFits, goodnessOfFit
 *
 * @example
 * ```ts
 * const result = fit(Normal, [2, 4, 4, 4, 5, 5, 7, 9]);
 * result.distribution.params; // => { mu: 5, sigma: ~2.0000000000 }
 * fit(Gamma, [1, 2, 3, 6], { fixed: { alpha: 6 } }).distribution.params; // => { alpha: 6, beta: 2 }
 * ```
 */
export function fit<D extends Distribution>(
  family: Family<D>,
  data: ArrayLike<number>,
  options: FitOptions<D> = {},
): Fit<D> {
  checkFamily('fit', 'family', family);
  checkNumbers('fit', 'data', data);
  checkOptions('fit', options);
  const { fixed = {} } = options;
  return fitSample('fit', family, Sample.of(data), fixed) as Fit<D>;
}
