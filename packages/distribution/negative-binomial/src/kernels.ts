// Of p and q = 1 - p, the smaller is taken as exact.
import { type RandomSource, standardGamma } from '@variates/distribution-base/internal';
import { poissonVariate } from '@variates/distribution-poisson/internal';
import { logBetaTail, logBetaTerm } from '@variates/special-base/internal';

/** The logarithm of the mass at `k`. */
export function logNegativeBinomialTerm(k: number, r: number, p: number, q: number): number {
  return k === 0 ? r * (p < q ? Math.log(p) : Math.log1p(0 - q)) : logBetaTerm(r, k, p, q) - Math.log(k);
}

/** The logarithm of the probability of a count above `k`, or else of one at or below it. */
export function logNegativeBinomialTail(k: number, r: number, p: number, q: number, upper: boolean): number {
  return upper ? logBetaTail(k + 1, r, q, p) : logBetaTail(r, k + 1, p, q);
}

/** A negative binomial variate, with no set-up. */
export function negativeBinomialVariate(source: RandomSource, r: number, p: number, q: number): number {
  return poissonVariate(source, standardGamma(source, r) * (q / p));
}
