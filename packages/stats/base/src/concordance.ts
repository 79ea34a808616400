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

/** The number of set bits (Hacker's Delight, 5-1). */
function bitCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/**
 * The pairs out of order in a permutation of 0 to n - 1. The keys seen so far are a bitmap under a binary tree of counts,
 * a sixteenth of the size of the keys, so that it stays in the cache.
 */
function inversions(keys: Int32Array): number {
  const words = 1 << (32 - Math.clz32(keys.length >> 5));
  const seen = new Int32Array(words);
  const tree = new Int32Array(2 * words);
  let count = 0;
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    let above = bitCount(seen[key >> 5] >>> (key & 31));
    seen[key >> 5] |= 1 << (key & 31);
    for (let node = words + (key >> 5); node > 1; node >>= 1) {
      // A left child adds its sibling. The mask stands for a branch that the processor would miss half the time.
      above = (above + (tree[node ^ 1] & ((node & 1) - 1))) | 0;
      tree[node] = (tree[node] + 1) | 0;
    }
    count += above;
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
  let untiedY = pairsAmong(n);
  for (let start = 0; start < n;) {
    const end = endOfRun(byY.sorted, start);
    untiedY -= pairsAmong(end - start);
    for (const first = start; start < end;) level[start++] = first;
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
  if (untiedY < pairsAmong(n)) {
    // Equal keys take the places of their run in turn, which adds no inversion.
    const taken = level.fill(0);
    for (let i = 0; i < n; i++) keys[i] += taken[keys[i]]++;
  }
  const untied = untiedX - (pairsAmong(n) - untiedY - tiedBoth);
  return { score: untied - 2 * inversions(keys), untiedX, untiedY };
}
