import type { ClosedMoments } from '@variates/distribution-base';
import { gammaEntropy } from '@variates/distribution-gamma/internal';

/** The moments of `lo + (hi - lo) U` for a beta variate U, in an order that cannot overflow early. */
export function betaMoments(a: number, b: number, lo: number, hi: number): Required<ClosedMoments> {
  const n = a + b;
  const width = hi - lo;
  const tilt = ((b - a) / (n + 2) / Math.sqrt(a)) * (Math.sqrt(n + 1) / Math.sqrt(b));
  return {
    mean: a < b ? lo + width * (a / n) : hi - width * (b / n),
    variance: ((width * (a / n)) / (n + 1)) * (width * (b / n)),
    skewness: 2 * tilt,
    kurtosis: 6 * (tilt * ((n + 2) / (n + 3)) * tilt - 1 / (n + 3)),
  };
}

/**
 * The entropy of the law with density proportional to u^(a - i) v^(b - j), for u beta and v = 1 - u: that of the
 * log-odds plus i E log u + j E log v. It is a sum over three gamma variates, in which large shapes do not cancel.
 */
export function betaEntropy(a: number, b: number, i: number, j: number): number {
  return gammaEntropy(a, i) + gammaEntropy(b, j) - gammaEntropy(a + b, i + j);
}
