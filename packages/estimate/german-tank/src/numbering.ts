/** C(m, k) / C(n, k) for k <= m <= n, as the shorter of its two products. */
function binomialRatio(m: number, n: number, k: number): number {
  const top = Math.min(m, n - k);
  let ratio = 1;
  for (let i = Math.min(k, n - m) - 1; i >= 0; i--) ratio *= (top - i) / (n - i);
  return ratio;
}

/** A bound below the n at which `binomialRatio(m, n, k)` falls to p, and within a few units of it for large k. */
function lowerBound(m: number, k: number, p: number): number {
  return Math.max(m, Math.floor(((m - k + 1) * p ** (-1 / k) + k - 1) * (1 - 1e-13)) - 1);
}

/** The largest integer from `start` up at which a falling tail is still above p. It must be so at `start`. */
function lastAbove(tail: (n: number) => number, p: number, start: number): number {
  // A tail that equals p but for rounding, as 1/20 does 1 - 0.95, is not above it.
  const above = (n: number): boolean => tail(n) > p * (1 + 4 * Number.EPSILON);
  let last = start;
  let step = 1;
  for (; above(last + step); step *= 2) last += step;
  for (step /= 2; step >= 1; step /= 2) if (above(last + step)) last += step;
  return last;
}

/**
 * The theory of k serials drawn evenly and without repeats from N consecutive numbers. All that they say of N is in
 * their `width`: how many numbers are known to exist, from the first or the lowest seen to the highest seen.
 */
export interface Numbering {
  /** The fewest serials that give an estimate. A flat prior needs one more. */
  fewest: number;
  /** The mean step between neighbouring known numbers. */
  meanGap(width: number, k: number): number;
  /** The probability of this width or less is C(width, k) / C(total, k) times this. */
  placements(width: number, total: number, k: number): number;
  /** Under a flat prior, the probability that N > n is C(width - 1, k - 1) / C(n, k - 1) times this. */
  posteriorFactor(width: number, n: number, k: number): number;
}

export const KNOWN_FIRST: Numbering = {
  fewest: 1,
  meanGap: (width, k) => width / k,
  placements: () => 1,
  posteriorFactor: () => 1,
};

/** The estimate is that of Goodman (1952). The likelihood of N is (N - width + 1) / C(N, k). */
export const UNKNOWN_FIRST: Numbering = {
  fewest: 2,
  meanGap: (width, k) => (width - 1) / (k - 1),
  placements: (width, total, k) => 1 + ((total - width) * k) / width,
  posteriorFactor: (width, n, k) => 1 + ((n - width + 1) * (k - 1)) / (width - 1),
};

/** The largest total under which a width this small has a probability above `alpha`. */
export function upperLimit(numbering: Numbering, width: number, k: number, alpha: number): number {
  const tail = (n: number): number => binomialRatio(width, n, k) * numbering.placements(width, n, k);
  return lastAbove(tail, alpha, lowerBound(width, k, alpha));
}

/** The smallest total at which the posterior distribution function reaches one half. */
export function posteriorMedian(numbering: Numbering, width: number, k: number): number {
  const tail = (n: number): number => binomialRatio(width - 1, n, k - 1) * numbering.posteriorFactor(width, n, k);
  return lastAbove(tail, 0.5, lowerBound(width - 1, k - 1, 0.5)) + 1;
}
