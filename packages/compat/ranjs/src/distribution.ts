import type { Family, Distribution as Law } from '@variates/distribution-base';
import { chiSquareFit } from '@variates/hypothesis-chi-square-fit';
import { kolmogorovSmirnov } from '@variates/hypothesis-kolmogorov-smirnov';
import type { Rng } from '@variates/prng-base';
import { xoshiro128 } from '@variates/prng-xoshiro128';
import { checkNumbers, wrongType, wrongValue } from '@variates/util-check';
import { construct, isClosed, parameterNames, type Params } from './conventions.ts';
import { samplerOf } from './seeded.ts';
import { several, type Several } from './several.ts';
import type { Sample } from './statistic.ts';

/** An end of the support. */
export interface Boundary {
  value: number;
  closed: boolean;
}

/** The outcome of a distribution's `test`. */
export interface FitResult {
  statistics: number;
  passed: boolean;
}

/** What `save` gives and `load` takes. It survives JSON. */
export interface SavedDistribution {
  name: string;
  /** Infinite values are the strings 'Infinity' and '-Infinity'. */
  params: Record<string, unknown>;
  prngState: number[];
}

const spelt = (value: unknown): unknown => (value === Infinity || value === -Infinity ? String(value) : value);
const unspelt = (value: unknown): unknown => (value === 'Infinity' || value === '-Infinity' ? Number(value) : value);

/** A native law and a generator of its own, behind the methods of ranjs. Every class of `dist` extends this one. */
export class Distribution {
  private readonly family: Family;
  private law: Law;
  private params: Params;
  private rng: Rng<number | string> | undefined;
  private draw: (() => number) | undefined;

  constructor(family: Family, args: readonly unknown[]) {
    if (family?.definition === undefined)
      throw new TypeError('dist.Distribution: construct or extend one of its subclasses, such as dist.Normal');
    this.family = family;
    ({ law: this.law, params: this.params } = construct(family, args));
  }

  /** The parameters by name. */
  get p(): Params {
    return this.params;
  }

  /** Whether the law has masses or a density. */
  type(): 'continuous' | 'discrete' {
    return this.law.kind;
  }

  /** The lower and the upper end of the support. */
  support(): Boundary[] {
    return this.law.support.map((value) => ({ value, closed: isClosed(this.law, value) }));
  }

  /** Seeds this distribution's generator. */
  seed(value: number | string): this {
    this.rng = xoshiro128(value);
    this.draw = undefined;
    return this;
  }

  /** A copy of the parameters and of the generator's state. */
  save(): SavedDistribution {
    this.rng ??= xoshiro128();
    this.draw = undefined;
    return {
      name: this.law.name,
      params: Object.fromEntries(Object.entries(this.params).map(([key, value]) => [key, spelt(value)])),
      prngState: Array.from(this.rng.state),
    };
  }

  /** Takes the parameters and the generator's state that `save` gave for the same class. A bad state changes nothing. */
  load(state: SavedDistribution): this {
    const caller = `${this.law.name}.load`;
    if (typeof state?.name !== 'string' || !Array.isArray(state.prngState))
      throw wrongType(caller, 'state', 'the result of save() in this package (not in ranjs itself)', state);
    if (state.name !== this.law.name) throw wrongValue(caller, 'state.name', this.law.name, state.name);
    const args = parameterNames(this.family).map((key) => {
      const value = state.params?.[key];
      if (value === undefined) throw wrongType(caller, `state.params.${key}`, 'present', value);
      return unspelt(value);
    });
    const rng = xoshiro128({ state: Uint32Array.from(state.prngState) });
    ({ law: this.law, params: this.params } = construct(this.family, args));
    this.rng = rng;
    this.draw = undefined;
    return this;
  }

  /** One draw, or for `n` of 2 or more an array of them. */
  sample<N extends number | undefined = undefined>(n?: N): Several<number, N> {
    return several('sample', n, (this.draw ??= samplerOf(this.law, this.rng)));
  }

  /** The density, or the mass of the nearest integer. */
  pdf(x: number): number {
    return this.law.pdf(this.point(x));
  }

  /** The logarithm of `pdf`. */
  lnPdf(x: number): number {
    return this.law.logPdf(this.point(x));
  }

  /** The manual's name for `lnPdf`. */
  logPdf(x: number): number {
    return this.lnPdf(x);
  }

  /** The probability of a value at or below `x`. */
  cdf(x: number): number {
    return this.law.cdf(x);
  }

  /** The probability of a value above `x`. */
  survival(x: number): number {
    return this.law.sf(x);
  }

  /** `pdf` over `survival`, for a discrete law too. */
  hazard(x: number): number {
    return this.law.kind === 'continuous' ? this.law.hazard(x) : Math.exp(this.lnPdf(x) - this.law.logSf(x));
  }

  /** Minus the logarithm of `survival`. */
  cHazard(x: number): number {
    return this.law.cumulativeHazard(x);
  }

  /** The quantile; undefined outside [0, 1]. */
  q(p: number): number | undefined {
    const x = this.law.quantile(p);
    return Number.isNaN(x) ? undefined : x;
  }

  /** The sum of `lnPdf` over the data. */
  lnL(data: Sample): number {
    return this.law.logLikelihood(this.points(data));
  }

  /** The name of `lnL` in the manual's examples. */
  L(data: Sample): number {
    return this.lnL(data);
  }

  /** Akaike's information criterion at the present parameters. */
  aic(data: Sample): number {
    return this.law.aic(this.points(data)) - 2 * this.hiddenParameters();
  }

  /** The Bayesian information criterion at the present parameters. */
  bic(data: Sample): number {
    return this.law.bic(this.points(data)) - Math.log(data.length) * this.hiddenParameters();
  }

  /** Tests at the level of 1% whether the values come from this law: by Kolmogorov-Smirnov, or if discrete by chi-square. */
  test(values: Sample): FitResult {
    const law = this.law;
    const { statistic, rejected } = (law.kind === 'discrete' ? chiSquareFit : kolmogorovSmirnov)(values, law, {
      alpha: 0.01,
    });
    return { statistics: statistic, passed: !rejected && Number.isFinite(statistic) };
  }

  /** ranjs takes the mass at the nearest integer. The one value of `Degenerate` need not be an integer. */
  private point(x: number): number {
    return this.law.kind === 'discrete' && typeof x === 'number' && this.law.name !== 'Degenerate' ? Math.round(x) : x;
  }

  private points(data: Sample): Sample {
    checkNumbers(`${this.law.name}.lnL`, 'data', data);
    return this.law.kind === 'discrete' ? Array.from(data, (x) => this.point(x)) : data;
  }

  /** How many parameters of the native law ranjs lacks. */
  private hiddenParameters(): number {
    return Object.keys(this.law.params).length - Object.keys(this.params).length;
  }
}
