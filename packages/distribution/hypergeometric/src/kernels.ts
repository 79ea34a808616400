import type { Cumulants } from '@variates/distribution-base/internal';
import { binomialTerm } from '@variates/special-base/internal';

/** The mass at `k` as a quotient of binomial masses, which holds for any p; n / N keeps all three from underflowing. */
export function hypergeometricTerm(k: number, N: number, K: number, n: number): number {
  const p = n / N;
  const q = (N - n) / N;
  return (binomialTerm(k, K, p, q) / binomialTerm(n, N, p, q)) * binomialTerm(n - k, N - K, p, q);
}

/** The mass at k + 1 over that at `k`. */
export function hypergeometricRatio(k: number, N: number, K: number, n: number): number {
  return ((K - k) * (n - k)) / ((k + 1) * (N - K - (n - k) + 1));
}

export function hypergeometricCumulants(N: number, K: number, n: number): Cumulants {
  const variance = N === 1 ? 0 : ((K * (N - K)) / N) * ((n * (N - n)) / N / (N - 1));
  // The mean of the smallest cell of the 2 x 2 table, which is 0 at one end of the support.
  const least = (Math.min(K, N - K) * Math.min(n, N - n)) / N;
  const rising = 2 * K > N === 2 * n > N;
  const fourth = N * (N + 1) - 6 * K * (N - K) - 6 * n * (N - n) + 6 * variance * (5 * N - 6);
  return {
    origin: rising ? Math.max(0, n - (N - K)) : Math.min(n, K),
    offset: rising ? least : -least,
    variance,
    c3: N === 2 ? 0 : ((N - 2 * K) * (N - 2 * n)) / (N * (N - 2)),
    c4: N <= 3 ? 1 - 6 * variance : fourth / ((N - 2) * (N - 3)),
  };
}
