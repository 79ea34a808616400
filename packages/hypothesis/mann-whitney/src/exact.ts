/**
 * P(U <= u) for samples of m and n values without ties. The counts of U are the coefficients of the Gaussian binomial
 * coefficient, the product over i <= m of (1 - q^(n + i)) / (1 - q^i), taken here for the smaller sample.
 */
export function exactCdf(u: number, m: number, n: number): number {
  if (m > n) return exactCdf(u, n, m);
  if (u < 0) return 0;
  // The upper half is a small difference of large counts; symmetry gives it from the lower.
  if (2 * u > m * n) return 1 - exactCdf(m * n - u - 1, m, n);
  const counts = new Float64Array(u + 1);
  counts[0] = 1;
  let arrangements = 1;
  for (let i = 1; i <= m; i++) {
    for (let k = u; k >= n + i; k--) counts[k] -= counts[k - n - i];
    for (let k = i; k <= u; k++) counts[k] += counts[k - i];
    arrangements = (arrangements * (n + i)) / i;
  }
  return counts.reduce((sum, count) => sum + count) / arrangements;
}
