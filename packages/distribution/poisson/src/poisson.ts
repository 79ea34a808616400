import { type ClosedMoments, type Definition, Discrete } from '@variates/distribution-base';
import { GuideTable, type RandomSource } from '@variates/distribution-base/internal';
import { LN_SQRT_2PI, logPoissonTerm, poissonTerm } from '@variates/special-base/internal';
import { gammaP } from '@variates/special-gamma-p';
import { gammaQ } from '@variates/special-gamma-q';
import { logGammaP } from '@variates/special-log-gamma-p';
import { logGammaQ } from '@variates/special-log-gamma-q';
import { positiveUpTo } from '@variates/util-check';
import { LARGEST_MEAN, poissonVariate } from './variate.ts';

/** The table for this mean has about 600 entries. */
const LARGEST_TABULATED = 1024;

/**
 * The Poisson distribution: the number of events that come independently at a constant rate.
 *
 * @remarks
 * Means up to 1024 are drawn by inverting a short table, larger ones by transformed rejection (Hörmann, 1993).
 *
 * @param lambda - The mean, above 0 and at most 1e15, which keeps every count an exact double.
 * @density lambda^k exp(-lambda) / k!
 * @support k = 0, 1, 2, ...
 * @scipy scipy.stats.poisson(lambda)
 *
 * @example
 * ```ts
 * const calls = new Poisson(4);
 * calls.pdf(2); // => ~0.14652511111
 * calls.quantile(0.95); // => 8
 * ```
 */
export class Poisson extends Discrete<{ lambda: number }> {
  static readonly definition: Definition = {
    name: 'Poisson',
    parameters: { lambda: positiveUpTo(LARGEST_MEAN) },
    variate: poissonVariate,
  };

  private table: GuideTable | undefined = undefined;

  constructor(lambda: number = 1) {
    super(Poisson.definition, { lambda }, 0, Infinity);
  }

  protected override density(k: number): number {
    return poissonTerm(k, this.params.lambda);
  }

  protected logDensity(k: number): number {
    return logPoissonTerm(k, this.params.lambda);
  }

  protected lower(k: number): number {
    return gammaQ(k + 1, this.params.lambda);
  }

  protected override upper(k: number): number {
    return gammaP(k + 1, this.params.lambda);
  }

  protected override logLower(k: number): number {
    return logGammaQ(k + 1, this.params.lambda);
  }

  protected override logUpper(k: number): number {
    return logGammaP(k + 1, this.params.lambda);
  }

  protected override moments(): ClosedMoments {
    const { lambda } = this.params;
    return { mean: lambda, variance: lambda, skewness: 1 / Math.sqrt(lambda), kurtosis: 1 / lambda };
  }

  override get entropy(): number {
    const { lambda } = this.params;
    if (lambda < 1e4) return super.entropy;
    // Evans and Boersma (1988); the next term is below 1e-17.
    return 0.5 + LN_SQRT_2PI + Math.log(lambda) / 2 - (1 / 12 + (1 / 24 + 19 / 360 / lambda) / lambda) / lambda;
  }

  protected override draw(source: RandomSource): number {
    const { lambda } = this.params;
    return lambda > LARGEST_TABULATED ? poissonVariate(source, lambda) : (this.table ?? this.tabulate()).draw(source);
  }

  protected override drawMany(source: RandomSource, out: Float64Array): void {
    const { lambda } = this.params;
    if (lambda <= LARGEST_TABULATED) (this.table ?? this.tabulate()).fill(source, out);
    else for (let i = 0; i < out.length; i++) out[i] = poissonVariate(source, lambda);
  }

  private tabulate(): GuideTable {
    const { lambda } = this.params;
    return (this.table = GuideTable.around(Math.floor(lambda), 0, Infinity, (k) => lambda / (k + 1)));
  }
}
