function insertionSort(a: Float64Array, start: number, end: number): void {
  for (let i = start + 1; i < end; i++) {
    const value = a[i];
    let j = i;
    for (; j > start && a[j - 1] > value; j--) a[j] = a[j - 1];
    a[j] = value;
  }
}

function middleOf(a: number, b: number, c: number): number {
  return a < b ? (b < c ? b : a < c ? c : a) : a < c ? a : b < c ? c : b;
}

/** The median of three elements, or in a long range Tukey's ninther. */
function pivotOf(a: Float64Array, start: number, end: number): number {
  const step = Math.floor((end - start) / 9);
  const third = (at: number): number => middleOf(a[at], a[at + step], a[at + 2 * step]);
  if (step < 8) return middleOf(a[start + step], a[start + 4 * step], a[end - 1 - step]);
  return middleOf(third(start), third(start + 3 * step), third(start + 6 * step));
}

/** Lomuto's partition without a branch: moves to the front what is below the pivot, or with `ties` not above it. */
function partition(a: Float64Array, start: number, end: number, pivot: number, ties: boolean): number {
  let split = start;
  for (let i = start; i < end; i++) {
    const value = a[i];
    a[i] = a[split];
    a[split] = value;
    split += ties ? +(value <= pivot) : +(value < pivot);
  }
  return split;
}

/**
 * Rearranges `a`, which has no NaN, so that each of the ascending `ranks` holds what it would after a sort.
 * A range that pivots fail to shrink is sorted instead (Musser's introselect), which bounds the time by n log n.
 */
export function select(a: Float64Array, ranks: readonly number[]): void {
  const place = (start: number, end: number, first: number, last: number, depth: number): void => {
    if (first === last) return;
    if (end - start < 12) return insertionSort(a, start, end);
    if (depth === 0) return void a.subarray(start, end).sort();
    const pivot = pivotOf(a, start, end);
    const below = partition(a, start, end, pivot, false);
    const above = below === start ? partition(a, start, end, pivot, true) : below;
    let i = first;
    while (i < last && ranks[i] < below) i++;
    place(start, below, first, i, depth - 1);
    while (i < last && ranks[i] < above) i++;
    place(above, end, i, last, depth - 1);
  };
  place(0, a.length, 0, ranks.length, 2 * (32 - Math.clz32(a.length)));
}

/** A copy of some consecutive order statistics, in any order, and the rank of the smallest. */
export interface Band {
  values: Float64Array;
  start: number;
}

/** The values that are neither below `lo` nor above `hi`, NaN included. About `expected` are, or it takes two passes. */
function sift(x: Float64Array, lo: number, hi: number, expected: number): Band {
  const out = new Float64Array(2 ** (32 - Math.clz32(expected)));
  const mask = out.length - 1;
  let start = 0;
  let kept = 0;
  for (let i = 0; i < x.length; i++) {
    const value = x[i];
    const low = +(value < lo);
    out[kept & mask] = value;
    start = (start + low) | 0;
    kept = (kept + 1 - low - +(value > hi)) | 0;
  }
  return kept > mask ? sift(x, lo, hi, kept) : { values: out.subarray(0, kept), start };
}

/**
 * A narrow band that holds the ranks `rank` and `rank + 1` and every NaN, found in one pass between two order
 * statistics of a subsample (Floyd and Rivest 1975). If the subsample misleads, the band is the whole sample.
 */
export function bandAround(x: Float64Array, rank: number): Band {
  const n = x.length;
  const size = Math.ceil(n ** (2 / 3));
  const probe = new Float64Array(size);
  // Steps of the golden ratio do not fall in with a period of the data.
  for (let i = 0, u = 0; i < size; i++, u += u < 0.3819660112501051 ? 0.6180339887498949 : -0.3819660112501051) {
    probe[i] = x[Math.floor(u * (n - 1))] || 0;
  }
  // Four standard deviations of the rank in the subsample, or more.
  const margin = 2 * Math.sqrt(size);
  const ends = [Math.floor((rank / n) * size - margin), Math.ceil((rank / n) * size + margin)];
  select(
    probe,
    ends.filter((end) => end >= 0 && end < size),
  );
  const band = sift(x, probe[ends[0]] ?? -Infinity, probe[ends[1]] ?? Infinity, (3 * margin * n) / size);
  const holds = band.start <= rank && Math.min(rank + 1, n - 1) < band.start + band.values.length;
  return holds ? band : { values: x.slice(), start: 0 };
}
