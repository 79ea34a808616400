import { type RandomSource, standardExponential } from '@variates/distribution-base/internal';
import { alternating, DEPTH, SPLIT, thetaSlope } from './series.ts';

/** The cdf at SPLIT, by mpmath. */
const BELOW_SPLIT = 0.37283295822373835;

/** Rejection on each side of SPLIT from the first term of the series there, as in Devroye (1981). */
export function kolmogorovVariate(source: RandomSource): number {
  if (source.next() < BELOW_SPLIT) {
    // w = DEPTH / x^2 has a density proportional to sqrt(w) exp(-w) thetaSlope(w).
    const least = DEPTH / (SPLIT * SPLIT);
    for (;;) {
      const excess = standardExponential(source) / (least - 0.5);
      const w = least * (1 + excess);
      if (source.next() < Math.sqrt(1 + excess) * Math.exp(-excess / 2) * thetaSlope(w)) return Math.sqrt(DEPTH / w);
    }
  }
  for (;;) {
    const x = Math.sqrt(SPLIT * SPLIT + standardExponential(source) / 2);
    if (source.next() < alternating(x, 2)) return x;
  }
}
