import type { RandomSource } from '@variates/prng-base';

const CELLS = 512;

/** Masses below this share of the mode's add up to less than a uniform can resolve. */
const NEGLIGIBLE = 2 ** -60;

/** Inverts a short table of masses in constant expected time (Chen and Asau, 1974). */
export class GuideTable {
  private readonly first: number;
  private readonly cumulative: number[] = [];
  /** For each cell of [0, 1), the first index whose cumulative mass passes the cell's start. */
  private readonly guide: Int32Array;

  /** `weights` are those of `first`, `first + 1`, ... and need not sum to 1. */
  constructor(first: number, weights: ArrayLike<number>) {
    const { cumulative } = this;
    let total = 0;
    for (let i = 0; i < weights.length; i++) cumulative.push((total += weights[i]));
    const cells = Math.max(CELLS, 2 ** Math.ceil(Math.log2(weights.length)));
    this.first = first;
    this.guide = new Int32Array(cells);
    for (let i = 0, cell = 0; i < cumulative.length; i++) {
      cumulative[i] /= total;
      while (cell < cumulative[i] * cells) this.guide[cell++] = i;
    }
  }

  /** The table of a law with one mode on [lo, hi], where `ratio(k)` is the mass at k + 1 over that at k. */
  static around(mode: number, lo: number, hi: number, ratio: (k: number) => number): GuideTable {
    const weights = [1];
    for (let k = mode, w = 1; k > lo && w > NEGLIGIBLE; k--) weights.push((w /= ratio(k - 1)));
    const first = mode + 1 - weights.length;
    weights.reverse();
    for (let k = mode, w = 1; k < hi && w > NEGLIGIBLE; k++) weights.push((w *= ratio(k)));
    return new GuideTable(first, weights);
  }

  draw(source: RandomSource): number {
    return this.invert(source.next());
  }

  fill(source: RandomSource, out: Float64Array): void {
    source.fill(out);
    for (let i = 0; i < out.length; i++) out[i] = this.invert(out[i]);
  }

  private invert(u: number): number {
    let i = this.guide[(u * this.guide.length) | 0];
    while (u >= this.cumulative[i]) i++;
    return this.first + i;
  }
}
