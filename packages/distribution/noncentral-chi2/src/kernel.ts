import type { RandomSource } from '@variates/distribution-base/internal';

/** A tail of W, or the density of log W. */
export type Part = 'lower' | 'upper' | 'density';

/** Beyond this and its reciprocal, a tail is a pure power for all shapes and noncentralities that the laws accept. */
const LEAST = 1e-280;

/** A Poisson mixture on W > 0, of which a noncentral law is an increasing function. */
export abstract class Kernel {
  /** The power of W that the lower tail approaches. */
  abstract readonly lowerIndex: number;
  /** The power of 1 / W that the upper tail approaches, or Infinity. */
  abstract readonly upperIndex: number;

  /** A part, or its logarithm, at `w`. Where that is too near 0 or infinity for doubles, `logW` places it. */
  at(part: Part, log: boolean, w: number, logW: number): number {
    const low = w < LEAST;
    if (!low && (w * LEAST < 1 || this.upperIndex === Infinity)) return this.evaluate(part, log, w);
    const anchor = low ? LEAST : 1 / LEAST;
    const near = low ? 'lower' : 'upper';
    const fall = Math.min(0, (low ? this.lowerIndex : -this.upperIndex) * (logW - Math.log(anchor)));
    const value = this.evaluate(part, log, anchor);
    if (part === near || part === 'density') return log ? value + fall : value * Math.exp(fall);
    const gained = -Math.expm1(fall) * this.evaluate(near, false, anchor);
    return log ? Math.log(Math.exp(value) + gained) : value + gained;
  }

  /** The logarithm of a rough quantile, from central laws with the same mean and variance (Patnaik, 1949). */
  abstract guess(p: number, upper: boolean): number;

  /** Whether W is so spread out that a draw may leave the doubles on the way. */
  get wide(): boolean {
    return Math.min(this.lowerIndex, this.upperIndex) < 0.1;
  }

  /** A draw of W. */
  abstract draw(source: RandomSource): number;

  /** A draw of log W. */
  abstract drawLog(source: RandomSource): number;

  protected abstract evaluate(part: Part, log: boolean, w: number): number;
}
