/** How many pairs lie within `limit` of each other, and the nearest distances on both sides of it. */
function pairsWithin(sorted: Float64Array, limit: number): { count: number; below: number; above: number } {
  let count = 0;
  let below = 0;
  let above = Infinity;
  for (let i = 0, j = 0; j < sorted.length; j++) {
    while (sorted[j] - sorted[i] > limit) i++;
    count += j - i;
    below = Math.max(below, sorted[j] - sorted[i]);
    if (i > 0) above = Math.min(above, sorted[j] - sorted[i - 1]);
  }
  return { count, below, above };
}

/** The kth smallest distance between two values, counted from 1, by bisection on the distances that occur. */
function kthDistance(sorted: Float64Array, k: number): number {
  let lo = 0;
  let hi = sorted[sorted.length - 1] - sorted[0];
  while (lo < hi) {
    const middle = (lo + hi) / 2;
    const { count, below, above } = pairsWithin(sorted, middle < hi ? middle : lo);
    if (count >= k) hi = below;
    else lo = above;
  }
  return hi;
}

/** The square root of the median of the squared distances that are not zero, without storing them. 0 if all are. */
export function medianDistance(sorted: Float64Array): number {
  const zeros = pairsWithin(sorted, 0).count;
  const middle = (zeros + 1 + (sorted.length * (sorted.length - 1)) / 2) / 2;
  return Math.hypot(kthDistance(sorted, Math.floor(middle)), kthDistance(sorted, Math.ceil(middle))) * Math.SQRT1_2;
}
