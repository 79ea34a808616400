/** Data as its distinct values in order, each with the number of times that it occurs. */
export class Sample {
  readonly values: Float64Array;
  readonly counts: Float64Array;
  readonly n: number;
  readonly min: number;
  readonly max: number;
  readonly mean: number;
  /** With n in the denominator. */
  readonly stdev: number;

  private constructor(values: Float64Array, counts: Float64Array) {
    this.values = values;
    this.counts = counts;
    this.n = counts.reduce((sum, count) => sum + count, 0);
    this.min = values[0];
    this.max = values[values.length - 1];
    this.mean = this.average((x) => x);
    this.stdev = this.rootMeanSquare(this.mean);
  }

  static of(data: ArrayLike<number>): Sample {
    const values = Float64Array.from(data).sort();
    const counts = new Float64Array(values.length);
    let last = -1;
    for (let i = 0; i < values.length; i++) {
      if (last < 0 || values[i] !== values[last]) values[++last] = values[i];
      counts[last]++;
    }
    return new Sample(values.subarray(0, last + 1), counts.subarray(0, last + 1));
  }

  get variance(): number {
    return this.stdev * this.stdev;
  }

  /** A positive measure of the width, which heavy tails do not inflate. */
  get spread(): number {
    return this.quantile(0.75) - this.quantile(0.25) || this.stdev || Math.abs(this.mean) || 1;
  }

  /** The sum of f over the data, compensated as in Neumaier (1974). */
  sum(f: (x: number) => number): number {
    let sum = 0;
    let lost = 0;
    for (let i = 0; i < this.values.length && sum > -Infinity; i++) {
      const term = this.counts[i] * f(this.values[i]);
      const next = sum + term;
      lost += Math.abs(sum) > Math.abs(term) ? sum - next + term : term - next + sum;
      sum = next;
    }
    return Number.isFinite(sum) ? sum + lost : sum;
  }

  average(f: (x: number) => number): number {
    return this.sum(f) / this.n;
  }

  rootMeanSquare(centre: number): number {
    const reach = Math.max(this.max - centre, centre - this.min);
    return reach > 0 ? reach * Math.sqrt(this.average((x) => ((x - centre) / reach) ** 2)) : 0;
  }

  /** The smallest value with a share `p` of the data at or below it. */
  quantile(p: number): number {
    let i = 0;
    for (let seen = this.counts[0]; seen < p * this.n; seen += this.counts[i]) i++;
    return this.values[i];
  }

  /** The sample of f(x), for an increasing f. */
  map(f: (x: number) => number): Sample {
    return new Sample(this.values.map(f), this.counts);
  }

  /**
   * A stand-in of about `size` values, each the middle of a run of the data and weighted by its length. The runs shrink
   * towards both ends, down to the extremes themselves, since those decide the support and the tails.
   */
  thinned(size: number): Sample {
    const { length } = this.values;
    if (length <= 2 * size) return this;
    const values: number[] = [];
    const counts: number[] = [];
    for (let start = 0, end = 0; start < length; start = end) {
      end = start + Math.max(1, Math.floor(Math.min(length / size, start, (length - start) / 2)));
      values.push(this.values[(start + end) >> 1]);
      counts.push(this.counts.subarray(start, end).reduce((sum, count) => sum + count));
    }
    return new Sample(Float64Array.from(values), Float64Array.from(counts));
  }
}
