import type { RandomSource } from '@variates/prng-base';
import type { Source } from '@variates/prng-base/internal';
import { below } from './integers.ts';

/** Draws an index in proportion to its weight in constant time (Walker, 1977; built as in Vose, 1991). */
export class AliasTable {
  /** For each column, the share that is its own index's; the rest is its alias's. */
  private readonly share: Float64Array;
  private readonly alias: Uint32Array;

  constructor(weights: ArrayLike<number>) {
    const n = weights.length;
    const share = (this.share = Float64Array.from(weights));
    const alias = (this.alias = new Uint32Array(n));
    // Dividing by the largest first keeps the sum from overflowing.
    let largest = 0;
    let sum = 0;
    for (let i = 0; i < n; i++) largest = Math.max(largest, share[i]);
    for (let i = 0; i < n; i++) sum += share[i] /= largest;

    const short: number[] = [];
    const tall: number[] = [];
    for (let i = 0; i < n; i++) {
      alias[i] = i;
      ((share[i] *= n / sum) < 1 ? short : tall).push(i);
    }
    while (short.length > 0 && tall.length > 0) {
      const taker = short.pop() as number;
      const giver = (alias[taker] = tall[tall.length - 1]);
      share[giver] = share[giver] + share[taker] - 1;
      if (share[giver] < 1) short.push(tall.pop() as number);
    }
  }

  draw(source: RandomSource): number {
    const column = below(source, this.share.length);
    return source.next() < this.share[column] ? column : this.alias[column];
  }
}

/** Puts an entry at the root of a heap of `size` entries whose largest key is first, and sinks it to its place. */
function replaceRoot(keys: number[], indices: number[], size: number, key: number, index: number): void {
  let at = 0;
  for (let child = 1; child < size; at = child, child = 2 * at + 1) {
    if (child + 1 < size && keys[child + 1] > keys[child]) child++;
    if (keys[child] <= key) break;
    keys[at] = keys[child];
    indices[at] = indices[child];
  }
  keys[at] = key;
  indices[at] = index;
}

/**
 * Draws k indices one after another, each in proportion to the weights that are left, in O(n log k). They are the first
 * k to arrive when each waits an exponential time whose rate is its weight (Efraimidis and Spirakis, 2006). Times
 * are compared by their logarithms, which cannot overflow. At least k weights must be positive.
 */
export function drawWeighted(source: Source, weights: ArrayLike<number>, k: number): number[] {
  const keys = Array.from({ length: k }, () => Infinity);
  const indices = keys.map(() => 0);
  for (let i = 0; i < weights.length; i++) {
    if (weights[i] === 0) continue;
    const key = Math.log(-Math.log(source.begin().open())) - Math.log(weights[i]);
    if (key < keys[0]) replaceRoot(keys, indices, k, key, i);
  }
  for (let size = k - 1; size > 0; size--) {
    const latest = indices[0];
    replaceRoot(keys, indices, size, keys[size], indices[size]);
    indices[size] = latest;
  }
  return indices;
}
