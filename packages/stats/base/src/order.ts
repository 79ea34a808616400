/** Up to this length an insertion sort beats the counting passes. */
const SHORT = 48;

/** A sample in ascending order: `sorted[i]` is `x[index[i]]`, and equal values keep their order. */
export interface Ordering {
  sorted: Float64Array;
  index: Uint32Array;
}

/** Sorts `keys` as unsigned integers, and `index` along with them, from the least significant digit up. */
function radixSort(keys: Int32Array, index: Uint32Array): void {
  const n = keys.length;
  const bits = n < 2048 ? 8 : 11;
  const mask = (1 << bits) - 1;
  const places = new Uint32Array(mask + 1);
  let [fromKeys, toKeys]: Int32Array[] = [keys, new Int32Array(n)];
  let [from, to]: Uint32Array[] = [index, new Uint32Array(n)];
  for (let shift = 0; shift < 32; shift += bits) {
    places.fill(0);
    for (let i = 0; i < n; i++) places[(fromKeys[i] >>> shift) & mask]++;
    if (places[(fromKeys[0] >>> shift) & mask] === n) continue;
    for (let digit = 0, place = 0; digit <= mask; digit++) {
      const count = places[digit];
      places[digit] = place;
      place += count;
    }
    for (let i = 0; i < n; i++) {
      const key = fromKeys[i];
      const place = places[(key >>> shift) & mask]++;
      toKeys[place] = key;
      to[place] = from[i];
    }
    [fromKeys, toKeys, from, to] = [toKeys, fromKeys, to, from];
  }
  if (from === index) return;
  keys.set(fromKeys);
  index.set(from);
}

/** The word at `byte` 0 or 4 of each double, changed so that unsigned order is numerical order. */
function keysOf(x: Float64Array, byte: 0 | 4): Int32Array {
  const keys = new Int32Array(x.length);
  const view = new DataView(new ArrayBuffer(8));
  const flip = byte === 0 ? 1 << 31 : 0;
  for (let i = 0; i < x.length; i++) {
    // Adding zero turns -0 into 0.
    view.setFloat64(0, x[i] + 0);
    keys[i] = view.getInt32(byte) ^ ((view.getInt32(0) >> 31) | flip);
  }
  return keys;
}

function insertionSort({ sorted, index }: Ordering): void {
  for (let i = 1; i < sorted.length; i++) {
    const value = sorted[i];
    if (sorted[i - 1] <= value) continue;
    const origin = index[i];
    let j = i;
    for (; j > 0 && sorted[j - 1] > value; j--) {
      sorted[j] = sorted[j - 1];
      index[j] = index[j - 1];
    }
    sorted[j] = value;
    index[j] = origin;
  }
}

/** Writes `x[index[i]]` to `out[i]`. */
export function permute(
  x: Float64Array,
  index: Uint32Array,
  out: Float64Array = new Float64Array(index.length),
): Float64Array {
  for (let i = 0; i < index.length; i++) out[i] = x[index[i]];
  return out;
}

/**
 * Orders a sample without NaN in linear time. The high words of the doubles settle most of the order; long runs that
 * share one are sorted by their low words, and one insertion sort finishes the short runs.
 */
export function orderOf(x: Float64Array): Ordering {
  const n = x.length;
  const index = new Uint32Array(n);
  for (let i = 0; i < n; i++) index[i] = i;
  const ordering = { sorted: x.slice(), index };
  if (n > SHORT) {
    const keys = keysOf(x, 0);
    radixSort(keys, index);
    const sorted = permute(x, index, ordering.sorted);
    for (let start = 0, end = 0; start < n; start = end) {
      let ascending = true;
      for (end++; end < n && keys[end] === keys[start]; end++) ascending &&= sorted[end - 1] <= sorted[end];
      if (ascending || end - start <= SHORT) continue;
      const run = index.subarray(start, end);
      radixSort(keysOf(sorted.subarray(start, end), 4), run);
      permute(x, run, sorted.subarray(start, end));
    }
  }
  insertionSort(ordering);
  return ordering;
}

/** An ascending copy of a sample without NaN. */
export function sortedCopy(x: Float64Array): Float64Array {
  return x.length < 2048 ? x.toSorted() : orderOf(x).sorted;
}

/** The index after the run of equal values that begins at `start`. */
export function endOfRun(sorted: Float64Array, start: number): number {
  let end = start + 1;
  while (end < sorted.length && sorted[end] === sorted[start]) end++;
  return end;
}

/** The ranks in the sample's own order, counted from `first`. Equal values share the mean of theirs. */
export function ranksOf({ sorted, index }: Ordering, first: number): Float64Array {
  const ranks = new Float64Array(sorted.length);
  for (let i = 0; i < sorted.length;) {
    const end = endOfRun(sorted, i);
    const rank = first + (i + end - 1) / 2;
    for (; i < end; i++) ranks[index[i]] = rank;
  }
  return ranks;
}
