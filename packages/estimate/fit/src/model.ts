import type { Distribution, Family, ParameterDomain } from '@variates/distribution-base';
import type { Sample } from './sample.ts';

/** Parameter values by name. Those still to be found are missing. */
export type Known = Readonly<Partial<Record<string, number>>>;

/** Parameters in constructor order, with their log-likelihood. */
export interface Estimate {
  params: number[];
  value: number;
  /** Whether the search ended because it could gain no more. */
  settled: boolean;
}

/** The relative tolerance of the probes. */
const agree = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-9 * (Math.abs(a) + Math.abs(b));

/**
 * A family, with the part that each parameter plays. The parts are found by changing one default at a time and watching
 * the support and the quantiles, so they are known for a user's own law too. An index of -1 means that there is none.
 */
export class Model {
  readonly Law: Family;
  readonly keys: string[];
  readonly domains: (ParameterDomain | null)[];
  /** The law at its default parameters. */
  readonly standard: Distribution;
  readonly defaults: number[];
  /** The parameters that are the ends of the support. */
  lower: number = -1;
  upper: number = -1;
  location: number = -1;
  /** The parameter to whose `power` the width of the law is proportional. */
  scale: number = -1;
  power: number = 1;
  /** For each end of the support, the parameters that move it. */
  readonly movers: [number[], number[]] = [[], []];

  constructor(Law: Family) {
    this.Law = Law;
    this.keys = Object.keys(Law.definition.parameters);
    this.domains = Object.values(Law.definition.parameters);
    const inside = this.domains.map(
      (domain) => domain && Math.min(Math.max(1, domain.lo), domain.lo / 2 + domain.hi / 2 || 1),
    );
    this.standard = this.build([]) ?? new Law(...(inside as never[]));
    this.defaults = Object.values(this.standard.params);
    for (const [j, domain] of this.domains.entries()) if (domain) this.probe(j, domain.integer ? 1 : 0.125);
    // About a location of 0, a half-width looks like an end.
    if (this.location >= 0) this.upper = -1;
  }

  /** The law, or undefined if the constructor refuses the parameters. */
  build(params: readonly unknown[]): Distribution | undefined {
    try {
      return new this.Law(...(params as never[]));
    } catch (error) {
      if (error instanceof RangeError || params.length === 0) return undefined;
      throw error;
    }
  }

  /** -Infinity where the parameters are not valid or cannot give the data. */
  logLikelihood(params: readonly unknown[], sample: Sample): number {
    const law = this.build(params);
    if (law === undefined || sample.min < law.support[0] || sample.max > law.support[1]) return -Infinity;
    const value = sample.sum((x) => law.logPdf(x));
    return Number.isNaN(value) ? -Infinity : value;
  }

  private probe(j: number, size: number): void {
    const { standard, defaults } = this;
    const step = this.build(defaults.with(j, defaults[j] + size)) ? size : -size;
    const moved = this.build(defaults.with(j, defaults[j] + step));
    if (moved === undefined) return;
    for (const side of [0, 1]) {
      if (moved.support[side] === standard.support[side]) continue;
      this.movers[side].push(j);
      if (standard.support[side] === defaults[j] && moved.support[side] === defaults[j] + step)
        this[side ? 'upper' : 'lower'] = j;
    }
    if (standard.kind === 'discrete') return;
    const [before, after] = [standard, moved].map((law) => [0.2, 0.6, 0.9].map((p) => law.quantile(p)));
    const ratio = after[2] / before[2];
    if (before.every((x, i) => agree(x + step, after[i]))) this.location = j;
    else if (defaults[j] > 0 && !agree(ratio, 1) && before.every((x, i) => agree(x * ratio, after[i]))) {
      this.scale = j;
      this.power = Math.log(ratio) / Math.log1p(step / defaults[j]);
    }
  }
}

const models = /* @__PURE__ */ new WeakMap<Family, Model>();

export function modelOf(Law: Family): Model {
  if (!models.has(Law)) models.set(Law, new Model(Law));
  return models.get(Law) as Model;
}
