import { normalCdf } from '@variates/special-normal-cdf';
import { searchTail, type Tails } from './search.ts';

/** The least variance for which `roundedQuantile` holds. */
export const NEAR_NORMAL = 10;

/**
 * The quantile of a sum of Bernoulli variables at the probability of the normal deviate `z`, or NaN where the expansion
 * cannot settle it, which for a normal `z` has a chance of about 0.2 / variance. `c3` and `c4` are the third and fourth
 * cumulants over the variance; `slack` widens the doubt, and at -1 removes it.
 *
 * This is the Cornish-Fisher expansion with Sheppard's correction, used as in Giles, "Algorithm 955: approximation of
 * the inverse Poisson cumulative distribution function" (2016). The bound on its error is empirical, and is tested.
 */
export function roundedQuantile(
  z: number,
  mean: number,
  variance: number,
  c3: number,
  c4: number,
  slack: number,
): number {
  const sigma = Math.sqrt(variance);
  const whole = Math.floor(mean);
  const linear = sigma + (c3 * c3 * (5 / 36) - c4 / 8 - 1 / 24) / sigma;
  const cubic = (c4 / 24 - (c3 * c3) / 18) / sigma;
  const square = z * z;
  const x = mean - whole + 0.5 - c3 / 6 + square * (c3 / 6) + z * (linear + square * cubic);
  const k = Math.floor(x);
  const doubt = (4 + square * (2 + square)) * (1 / (160 * variance)) + slack;
  return Math.abs(x - k - 0.5) < 0.5 - doubt && square < variance ? whole + k : NaN;
}

/** The quantile at the probability of the normal deviate `z`, from the exact tails. */
export function exactQuantile(law: Tails, z: number, mean: number, variance: number): number {
  return searchTail(law, normalCdf(-Math.abs(z)), z > 0, mean + Math.sqrt(variance) * z);
}
