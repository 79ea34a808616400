/** Up to this many terms, the recurrence is quicker than the contour integral. */
export const FEW_TERMS = 64;

let row: Float64Array | undefined;

/**
 * The density or the cdf at x of the sum of n <= FEW_TERMS uniforms, by the recurrence for B-splines (de Boor, 1972).
 * Its terms are all positive, whereas those of the textbook sum alternate and cancel.
 */
export function spline(n: number, x: number, cumulative: boolean): number {
  // After the pass for k, row[j] is the value at x - j for a sum of k uniforms.
  row ??= new Float64Array(FEW_TERMS);
  const last = Math.floor(x);
  row.fill(cumulative ? 1 : 0, 0, last);
  row[last] = cumulative ? x - last : 1;
  row[last + 1] = 0;
  for (let k = 2; k <= n; k++) {
    const divisor = cumulative ? k : k - 1;
    for (let j = Math.max(last - k + 1, 0); j <= Math.min(last, n - k); j++)
      row[j] = ((x - j) * row[j] + (k + j - x) * row[j + 1]) / divisor;
  }
  return row[0];
}
