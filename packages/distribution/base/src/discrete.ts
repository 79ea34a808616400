import { normalQuantile } from '@variates/special-normal-quantile';
import { TINY } from './definition.ts';
import { Distribution } from './distribution.ts';
import { sumRange } from './quadrature.ts';
import { searchTail } from './search.ts';

/**
 * A law on the integers. A subclass defines `logDensity` and `lower`, and gets every other method from them.
 *
 * @remarks
 * Sums of more than 20,000 masses are taken as integrals, so a law that wide must accept a real argument in
 * `logDensity`, or override `upper`, `logLower`, `logUpper` and `expectation`. A law with heavy tails must override
 * `tailIndices`.
 *
 * @example
 * ```ts
 * class Die extends Discrete {
 *   constructor() { super({ name: 'Die', parameters: {} }, {}, 1, 6); }
 *   logDensity() { return -Math.log(6); }
 *   lower(k) { return k / 6; }
 * }
 * new Die().quantile(0.6); // => 4
 * new Die().mean; // => ~3.50000000000
 * ```
 */
export abstract class Discrete<Params extends object = object> extends Distribution<Params> {
  readonly kind: 'discrete' = 'discrete';

  /** The mass at `x` over the probability of `x` or more; 0 where there is no mass. */
  hazard(x: number): number {
    const mass = this.pdf(this.checked('hazard', x));
    if (mass > TINY) return mass / (mass + this.sf(x));
    const logMass = this.logPdf(x);
    return logMass === -Infinity ? 0 : 1 / (1 + Math.exp(this.logSf(x) - logMass));
  }

  /** Where the search for a tail of `p` starts. By default, the Cornish-Fisher expansion of the closed moments. */
  protected guess(p: number, upper: boolean): number {
    const { mean = NaN, variance = 0, skewness = 0 } = this.moments();
    const z = upper ? -normalQuantile(p) : normalQuantile(p);
    return mean + Math.sqrt(variance) * (z + (skewness * (z * z - 1)) / 6);
  }

  protected invert(p: number, upper: boolean): number {
    return searchTail(this, p, upper, this.guess(p, upper));
  }

  protected contains(x: number): boolean {
    return x >= this.lo && x <= this.hi && Number.isInteger(x);
  }

  protected place(x: number): number {
    return x < this.lo ? -Infinity : x >= this.hi ? Infinity : Math.floor(x);
  }

  protected logTail(k: number, upper: boolean): number {
    const first = upper ? k + 1 : k;
    const sign = upper ? 1 : -1;
    const room = upper ? this.hi - first : first - this.lo;
    const logMass = (j: number): number => this.logDensity(first + sign * j);
    // Some laws have no mass at every other integer.
    const peak = Math.max(logMass(0), logMass(Math.min(1, room)));
    if (!(Math.abs(peak) < 1e13)) return peak;
    const gone = (j: number): boolean => Math.max(logMass(j), logMass(j - 1)) < peak - 45 - Math.log(j);
    let reach = 8;
    while (reach < room && reach < 1e300 && !gone(reach)) reach *= 2;
    return Math.min(peak + Math.log(sumRange((j) => Math.exp(logMass(j) - peak), 0, Math.min(reach, room))), 0);
  }

  protected expectation(g: (x: number) => number): number {
    const term = (k: number): number => {
      const mass = this.density(k);
      return mass > 0 ? mass * g(k) : 0;
    };
    const middle = this.median;
    const [below, above] = this.tailIndices();
    const first = below < Infinity ? this.lo : this.quantile(1e-40);
    const last = above < Infinity ? this.hi : Math.max(this.isf(1e-40), Math.min(middle + 1, this.hi));
    return sumRange((j) => term(middle - j), 1, middle - first) + sumRange(term, middle, last);
  }
}
