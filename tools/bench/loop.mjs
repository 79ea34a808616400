// Loaded afresh for each contender, so that its call site sees one function, as it would in a user's loop. Results are
// stored, since a running sum would chain the calls and hide anything quicker than its own latency.
export const kept = new Float64Array(256);

export function loop(work, calls) {
  for (let i = 0; i < calls; i++) kept[i & 255] = work(i);
}

export function loopOver(work, calls, values) {
  for (let i = 0, j = 0; i < calls; i++, j = j + 1 < values.length ? j + 1 : 0) kept[i & 255] = work(values[j]);
}
