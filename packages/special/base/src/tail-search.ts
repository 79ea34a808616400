/** A guard only: 300,000 random searches with shapes from 1e-300 to 1e300 took at most three steps. */
export const MAX_STEPS: number = 100;

/**
 * The step in t that adds `d` times the density to a beta tail, in t = log(x / y), or NaN if it is too long to be exact.
 * This is the Taylor series of the quantile function. `score` and `curvature` are the first two derivatives of the log
 * density, `tilt` is y - x, and `spread` is x y. A gamma tail in t = log x is the limit of a tilt of 1 and no spread.
 */
export function finalStep(d: number, score: number, curvature: number, tilt: number, spread: number): number {
  const s = d * score;
  const c = d * d * curvature;
  if (!(Math.abs(d) + Math.abs(s) + Math.sqrt(-c) < 0.01)) return NaN;
  const c1 = c * d * tilt;
  const c2 = c * d * d * (1 - 6 * spread);
  const c3 = c1 * d * d * (1 - 12 * spread);
  const square = s * s;
  const third = 2 * square - c;
  const fourth = s * (7 * c - 6 * square) - c1;
  const fifth = square * (24 * square - 46 * c) + 7 * c * c + 11 * s * c1 - c2;
  const sixth = s * (square * (326 * c - 120 * square) - 127 * c * c - 101 * s * c1 + 16 * c2) + 25 * c * c1 - c3;
  return d + (d * (sixth + 6 * fifth + 30 * fourth + 120 * third - 360 * s)) / 720;
}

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
