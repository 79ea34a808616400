/** A guard only: 300,000 random searches with shapes from 1e-300 to 1e300 took at most three steps. */
export const MAX_STEPS: number = 100;

/**
 * Finds where a rising, log-concave tail T(t) meets a probability. The bracket is kept relative to the current
 * point, so that the caller can hold that point in whatever form keeps its precision.
 */
export class TailSearch {
  /** Whether the last step was small enough to leave an error below one ulp. */
  done: boolean = false;
  private lo: number = -Infinity;
  private hi: number = Infinity;

  /**
   * The next step in t, from g = log(T / p), its derivative `slope`, and the first two derivatives of the log
   * density, `score` and `curvature`.
   */
  step(g: number, p: number, slope: number, score: number, curvature: number): number {
    if (g < 0) this.lo = 0;
    else this.hi = 0;
    const newton = -g / slope;
    const second = newton * (score - slope);
    const third = newton * newton * curvature + g * second;
    const size = Math.abs(second) + Math.sqrt(Math.abs(third));
    let step: number;
    if (size < 0.7 && Math.abs(g) < 1e4) {
      // The reverted Taylor series, of order four.
      step = newton * (1 - second / 2 + (second * second) / 3 - third / 6);
      this.done = size < 1e-4 && Math.abs(newton) < 1e-4;
    } else {
      // Newton's method on log(-log T), which is straight where the tail falls doubly exponentially.
      const logP = Math.log(p);
      step = (Math.log1p(g / logP) * -(g + logP)) / slope;
    }
    if (Math.abs(step) < 2e-16) this.done = true;
    if (this.done) return step;
    if (!(step > this.lo && step < this.hi)) step = (this.lo + this.hi) / 2;
    step = Math.max(-100, Math.min(100, step));
    this.lo -= step;
    this.hi -= step;
    this.done = this.hi - this.lo < 2e-16;
    return step;
  }
}
