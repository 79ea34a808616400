import { endOfRun, orderOf, permute } from './order.ts';
import { hasNaN } from './sample.ts';

/** Counts over all pairs of points. They are exact for up to 1.3e8 points. */
export interface Concordance {
  /** The concordant pairs less the discordant ones. */
  score: number;
  /** The pairs whose x differ. */
  untiedX: number;
  /** The pairs whose y differ. */
  untiedY: number;
}

/**
 * Counts the pairs that descend, and destroys `keys`, which lie below `limit`. A pair is counted at the highest bit
 * in which it differs. A stable split on each bit in turn keeps the keys that agree above it together and in order.
 */
function inversions(keys: Int32Array, limit: number): number {
  const n = keys.length;
  const high = new Int32Array(n);
  let count = 0;
  for (let bit = 31 - Math.clz32(limit - 1); bit >= 0; bit--) {
    let lows = 0;
    let highs = 0;
    let prefix = 0;
    let seen = 0;
    // Masks stand for branches, which random bits would make the processor miss half the time.
    for (let i = 0; i < n; i++) {
      const key = keys[i];
      const set = (key >> bit) & 1;
      const above = key >> (bit + 1);
      seen = ((seen & -(above === prefix ? 1 : 0)) + set) | 0;
      prefix = above;
      count += seen & (set - 1);
      keys[lows] = high[highs] = key;
      lows = (lows + 1 - set) | 0;
      highs = (highs + set) | 0;
    }
    keys.set(high.subarray(0, highs), lows);
  }
  return count;
}

function pairsAmong(count: number): number {
  return (count * (count - 1)) / 2;
}

/** The counts behind Kendall's tau in O(n log n), after Knight (1966). They are NaN if any value is. */
export function concordance(x: Float64Array, y: Float64Array): Concordance {
  const n = x.length;
  if (n < 2 || hasNaN(x) || hasNaN(y)) return { score: NaN, untiedX: NaN, untiedY: NaN };
  const byY = orderOf(y);
  const level = new Int32Array(n);
  let levels = 0;
  let untiedY = pairsAmong(n);
  for (let start = 0; start < n; levels++) {
    const end = endOfRun(byY.sorted, start);
    untiedY -= pairsAmong(end - start);
    while (start < end) level[start++] = levels;
  }
  // The sort is stable, so points with equal x stay in the order of y and add no inversion.
  const { sorted, index } = orderOf(permute(x, byY.index, byY.sorted));
  const keys = new Int32Array(n);
  for (let i = 0; i < n; i++) keys[i] = level[index[i]];
  let untiedX = pairsAmong(n);
  let tiedBoth = 0;
  for (let i = 1, sameX = 0, sameBoth = 0; i < n; i++) {
    sameX = sorted[i] === sorted[i - 1] ? sameX + 1 : 0;
    sameBoth = sameX > 0 && keys[i] === keys[i - 1] ? sameBoth + 1 : 0;
    untiedX -= sameX;
    tiedBoth += sameBoth;
  }
  const untied = untiedX - (pairsAmong(n) - untiedY - tiedBoth);
  return { score: untied - 2 * inversions(keys, levels), untiedX, untiedY };
}
