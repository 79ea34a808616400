import type { ClosedMoments } from './definition.ts';

/**
 * The moments of `scale * X` for a positive X with `logRaw(j)` = log E[X^j]. Where the law is narrow, central moments
 * would cancel, so they are left to quadrature.
 */
export function momentsFromLogs(scale: number, logRaw: (order: number) => number): ClosedMoments {
  const logMean = logRaw(1);
  const mean = Math.abs(logMean) < 700 ? scale * Math.exp(logMean) : Math.exp(logMean + Math.log(scale));
  if (logMean === Infinity) return { mean, variance: Infinity, skewness: Infinity, kurtosis: Infinity };
  // log E[(X / mean)^j]
  const [g2, g3, g4] = [2, 3, 4].map((j) => logRaw(j) - j * logMean);
  if (g2 < 0.02) return { mean };
  if (g2 > 40) {
    // Each central moment is the raw one to the last digit.
    return {
      mean,
      variance: Math.exp(g2 + 2 * (logMean + Math.log(scale))),
      skewness: Math.exp(g3 - 1.5 * g2),
      kurtosis: Math.exp(g4 - 2 * g2) - 3,
    };
  }
  const [e2, e3, e4] = [g2, g3, g4].map(Math.expm1);
  return {
    mean,
    variance: mean * e2 * mean,
    skewness: (e3 - 3 * e2) / e2 ** 1.5,
    kurtosis: (e4 - 4 * e3 + 6 * e2) / (e2 * e2) - 3,
  };
}
