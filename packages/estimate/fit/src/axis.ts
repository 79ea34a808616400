import type { Model } from './model.ts';
import { RECIPES } from './recipes.ts';
import type { Sample } from './sample.ts';

/** Domains end at the largest doubles, or at some limit of the method, where in truth they are unbounded. */
const FAR = 1e6;

/** A parameter's range, given the data, and a coordinate that stretches it over the whole line. */
export class Axis {
  readonly lo: number;
  readonly hi: number;
  /** The ends at which the parameter may stand. */
  readonly ends: number[];
  private readonly origin: number;
  private readonly unit: number;
  /** Whether the coordinate is logarithmic in the distance from `lo`, and from `hi`. */
  private readonly nearLo: boolean;
  private readonly nearHi: boolean;

  constructor(model: Model, j: number, sample: Sample, start: number) {
    const domain = model.domains[j] ?? { lo: -Infinity, hi: Infinity };
    const recipe = RECIPES[model.Law.definition.name];
    const key = model.keys[j];
    const within = recipe?.within?.includes(key) ?? false;
    const below = j === model.lower || within;
    const above = j === model.upper || within;
    this.lo = above ? Math.max(domain.lo, within ? sample.min : sample.max) : domain.lo;
    this.hi = below ? Math.min(domain.hi, within ? sample.max : sample.min) : domain.hi;
    this.nearLo = above || this.lo > -FAR;
    this.nearHi = below || this.hi < FAR;
    // An open end is stored as the double next to it.
    const isOpen = (end: number): boolean =>
      end !== 0 && (Math.abs(end) < 1e-100 || (end !== Math.round(end) && Math.abs(end - Math.round(end)) < 1e-15));
    this.ends = [
      ...(above || (this.nearLo && !isOpen(this.lo)) ? [this.lo] : []),
      ...(below || (this.nearHi && !isOpen(this.hi)) ? [this.hi] : []),
    ];
    this.origin = start;
    this.unit = j === model.location || recipe?.positions?.includes(key) ? sample.spread : 1;
  }

  value(u: number): number {
    const { lo, hi } = this;
    if (this.nearLo && this.nearHi)
      return u < 0 ? lo + (hi - lo) / (1 + Math.exp(-u)) : hi - (hi - lo) / (1 + Math.exp(u));
    if (this.nearLo || this.nearHi) return this.nearLo ? lo + Math.exp(u) : hi - Math.exp(-u);
    return this.origin + this.unit * Math.sinh(u);
  }

  /** The inverse of `value`: not finite at an end or outside the range. */
  coordinate(x: number): number {
    if (!this.nearLo && !this.nearHi) return Math.asinh((x - this.origin) / this.unit);
    return (this.nearLo ? Math.log(x - this.lo) : 0) - (this.nearHi ? Math.log(this.hi - x) : 0);
  }
}
