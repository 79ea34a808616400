import type { Engine } from './engine.ts';

/**
 * Deals the indices below `length`, and then null. Each is the one whose rank among those left is a floored uniform.
 * A Fenwick tree of the counts left finds it in O(log length).
 */
export function dealer(length: number, engine: Engine): () => number | null {
  const counts = new Int32Array(length + 1).map((_, node) => node & -node);
  let left = length;
  return () => {
    if (left === 0) return null;
    let rank = Math.floor(engine() * left--);
    let index = 0;
    for (let step = 1 << (31 - Math.clz32(length)); step > 0; step >>= 1) {
      const node = index + step;
      if (node > length) continue;
      if (counts[node] > rank) counts[node]--;
      else {
        rank -= counts[node];
        index = node;
      }
    }
    return index;
  };
}
