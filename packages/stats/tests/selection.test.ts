import { median } from '@variates/stats-median';
import { expect, it } from 'vitest';
import { select } from '../base/src/select.ts';

/**
 * Runs the selection against McIlroy's adversary (1999), who settles each value only when a comparison forces it, so
 * that every pivot is bad. Of two operands the left is read first, as 0, and the right then gives the outcome.
 */
function worstCase(n) {
  const values = new Float64Array(n).fill(n);
  let [settled, candidate, comparisons, left] = [0, 0, 0, -1];
  const read = (i) => {
    if (left < 0) {
      left = i;
      return 0;
    }
    const j = left;
    left = -1;
    comparisons++;
    if (values[i] === n && values[j] === n) values[j === candidate ? j : i] = settled++;
    if (values[j] === n) candidate = j;
    else if (values[i] === n) candidate = i;
    return values[i] - values[j];
  };
  const items = Array.from({ length: n }, (_, i) => ({ valueOf: () => read(i) }));
  let sorts = 0;
  select(Object.assign(items, { subarray: () => ({ sort: () => sorts++ }) }), [(n - 1) / 2]);
  return { values: values.map((value) => (value === n ? n + Math.sin(settled++) : value)), comparisons, sorts };
}

it('gives up bad pivots for one sort, and is still right', () => {
  const n = 3001;
  const { values, comparisons, sorts } = worstCase(n);
  expect(sorts).toBe(1);
  expect(comparisons).toBeLessThan(3 * n * Math.log2(n));
  expect(median(values)).toBe(values.toSorted()[1500]);
});
