import { extent } from '@variates/stats-base/internal';
import { checkNumber, checkNumbers, type Domain, EXTENDED_REAL, REAL, wrongValue } from '@variates/util-check';

const NAME = 'histogram';
const BINS: Domain = { text: 'an integer in [1, 10000000] or an array of edges', lo: 1, hi: 1e7, integer: true };

/** A checked copy of the caller's edges. */
export function givenEdges(bins: ArrayLike<number>): number[] {
  if (bins.length < 2) throw wrongValue(NAME, 'the number of edges in bins', 'at least 2', bins.length);
  return Array.from(bins, (edge, i) => {
    checkNumber(NAME, `bins[${i}]`, edge, EXTENDED_REAL);
    if (edge < bins[i - 1]) throw wrongValue(NAME, `bins[${i}]`, `at least the edge before it, ${bins[i - 1]}`, edge);
    return edge;
  });
}

function checkRange(range: ArrayLike<number>): [number, number] {
  checkNumbers(NAME, 'range', range);
  if (range.length !== 2) throw wrongValue(NAME, 'the length of range', '2', range.length);
  const lo = checkNumber(NAME, 'range[0]', range[0], REAL);
  const hi = checkNumber(NAME, 'range[1]', range[1], REAL);
  if (hi < lo) throw wrongValue(NAME, 'range[1]', `at least range[0], ${lo}`, hi);
  return [lo, hi];
}

/** The edges of equal bins, rounded as NumPy's are. They are NaN if they come from data that is not finite. */
export function evenEdges(x: Float64Array, bins: number, range: ArrayLike<number> | undefined): number[] {
  checkNumber(NAME, 'bins', bins, BINS);
  let [lo, hi] = range === undefined ? (x.length === 0 ? [0, 1] : extent(x)) : checkRange(range);
  if (!Number.isFinite(lo) || !Number.isFinite(hi)) lo = hi = NaN;
  if (lo === hi) [lo, hi] = [lo - 0.5, hi + 0.5];
  const unit = hi - lo === Infinity ? 2 : 1;
  const step = (hi / unit - lo / unit) / bins;
  return Array.from({ length: bins + 1 }, (_, i) => (i === bins ? hi : (i * step + lo / unit) * unit));
}
