import { type RandomSource, standardExponential } from '@variates/distribution-base/internal';
import { log1mexp } from '@variates/special-base/internal';

/** The number of trials up to and including the first success, where each succeeds with probability exp(`logP`). */
export function trialsToSuccess(source: RandomSource, logP: number): number {
  return 1 + Math.floor(standardExponential(source) / (0 - log1mexp(logP)));
}
