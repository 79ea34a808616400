import type { RandomSource } from '@variates/prng-base';
import { type Numbering, posteriorMedian } from './numbering.ts';

/** A way to estimate the total. */
export type GermanTankMethod = 'mvue' | 'gap' | 'simulated' | 'bayes';

export const METHODS: readonly GermanTankMethod[] = ['mvue', 'gap', 'simulated', 'bayes'];

const CALIBRATION_TOTAL = 1000;
const CALIBRATION_TRIALS = 1000;

/**
 * The mean of total / mean gap over simulated captures from a known total. Only the width of a capture matters, so it
 * is drawn by inversion, from one uniform in each of equal strata: the trials then share one walk down its cdf.
 */
function multiplier(numbering: Numbering, k: number, source: RandomSource): number {
  const total = Math.max(CALIBRATION_TOTAL, 2 * k);
  let width = total;
  let ratio = (total - k) / total;
  let sum = 0;
  for (let stratum = CALIBRATION_TRIALS - 1; stratum >= 0; stratum--) {
    const u = (stratum + source.next()) / CALIBRATION_TRIALS;
    while (width > k && ratio * numbering.placements(width - 1, total, k) > u) {
      width--;
      ratio *= (width - k) / width;
    }
    sum += total / numbering.meanGap(width, k);
  }
  return sum / CALIBRATION_TRIALS;
}

/** The fewest serials for which the method has an answer. */
export function fewestSerials(method: GermanTankMethod, numbering: Numbering): number {
  return numbering.fewest + (method === 'bayes' ? 1 : 0);
}

/** The estimate from k serials of this width. */
export function estimateTotal(
  method: GermanTankMethod,
  numbering: Numbering,
  width: number,
  k: number,
  source: RandomSource,
): number {
  if (method === 'bayes') return posteriorMedian(numbering, width, k);
  const gap = numbering.meanGap(width, k);
  if (method === 'simulated') return gap * multiplier(numbering, k, source);
  // Each end that is not known lies one mean gap beyond the serials.
  const beyond = width + numbering.fewest * (gap - 1);
  return method === 'mvue' ? beyond : beyond + 1;
}
