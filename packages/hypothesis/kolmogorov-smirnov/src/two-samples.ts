// The null distributions of the statistics for two samples. A gap is a distance between their cdfs, times m n.
import { twoSidedTail } from './one-sample.ts';

/** SciPy's rule: the p-value is exact unless a sample is larger than this. */
const EXACT_SIZE = 10_000;

/** Mass below this is dropped, since arithmetic on subnormal numbers is slow. Paths start with a mass of `START`. */
const NEGLIGIBLE = 1e-200;
const START = 1e140;

/**
 * The share of the lattice paths from (0, 0) to (m, n) on which i n - j m reaches `gap`, or also `-gap`. The mass is
 * carried forward, and what leaves the band is summed, so a small tail is never a difference.
 */
function exactTail(gap: number, m: number, n: number, twoSided: boolean): number {
  const mass = new Float64Array(n + 1);
  mass[0] = START;
  let escaped = 0;
  for (let i = 0, first = 0, reached = 0; i <= m; i++) {
    let fromLeft = 0;
    for (let j = first; j <= n && (j <= reached || fromLeft > 0); j++) {
      const here = mass[j] + fromLeft;
      const height = i * n - j * m;
      const outside = height >= gap || (twoSided && height <= -gap);
      if (outside) escaped += here;
      const share = outside || here < NEGLIGIBLE ? 0 : here * (1 / (m + n - i - j || 1));
      mass[j] = share * (m - i);
      fromLeft = share * (n - j);
      if (share > 0 && j > reached) reached = j;
    }
    while (first < reached && mass[first] === 0) first++;
  }
  return escaped / START;
}

/** The probability of a gap at least this wide between samples of m and n values. */
export function gapTail(gap: number, m: number, n: number, twoSided: boolean): number {
  if (gap === 0) return 1;
  if (Math.max(m, n) <= EXACT_SIZE) return exactTail(gap, m, n, twoSided);
  const d = gap / (m * n);
  const size = (m * n) / (m + n);
  // Halves round to even, as in SciPy.
  if (twoSided) return twoSidedTail(d, size % 2 === 0.5 ? size - 0.5 : Math.round(size));
  // Hodges (1958), equation 5.3.
  const z = Math.sqrt(size) * d;
  return Math.exp(-2 * z * z - (2 * z * (m + n + Math.min(m, n))) / (3 * Math.sqrt(m * n * (m + n))));
}
