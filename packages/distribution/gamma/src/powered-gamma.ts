import { type ClosedMoments, Continuous } from '@variates/distribution-base';
import {
  momentsFromLogs,
  type RandomSource,
  standardExponential,
  standardGamma,
  TINY,
} from '@variates/distribution-base/internal';
import {
  LN_SQRT_2PI,
  log1mexp,
  logGamma1p,
  logGammaRatio,
  logPoissonTerm,
  poissonTerm,
  stirlingError,
} from '@variates/special-base/internal';
import { digamma } from '@variates/special-digamma';
import { gammaP } from '@variates/special-gamma-p';
import { gammaPInverse } from '@variates/special-gamma-p-inverse';
import { gammaQ } from '@variates/special-gamma-q';
import { gammaQInverse } from '@variates/special-gamma-q-inverse';
import { logGammaP } from '@variates/special-log-gamma-p';
import { logGammaQ } from '@variates/special-log-gamma-q';

/** The entropy of log G, for G gamma of shape a: a + log Gamma(a) - a digamma(a), arranged so that it does not cancel. */
export function gammaEntropy(a: number): number {
  const r = 1 / (a * a);
  // a (log a - digamma(a)), by DLMF 5.11.2 for large a.
  const gap = a < 50 ? a * (Math.log(a) - digamma(a)) : 0.5 + (1 / 12 - r * (1 / 120 - r * (1 / 252 - r / 240))) / a;
  return LN_SQRT_2PI - 0.5 * Math.log(a) + stirlingError(a) + gap;
}

/**
 * A law on x >= 0 for which z = (x / scale)^power is gamma with rate 1. The power may be negative.
 * Where z underflows, which a small shape makes common, its logarithm is used instead.
 */
export abstract class PoweredGamma<Params extends object> extends Continuous<Params> {
  protected abstract readonly shape: number;
  protected abstract readonly power: number;

  /** The logarithm of the scale. */
  protected abstract logScale(): number;

  /** z, computed as exactly as the parameters allow. */
  protected abstract toGamma(x: number): number;

  /** The inverse of `toGamma`. */
  protected abstract fromGamma(z: number): number;

  protected override density(x: number): number {
    const z = this.toGamma(x);
    const term = z > TINY ? this.shape * poissonTerm(this.shape, z) : 0;
    return term > TINY ? (Math.abs(this.power) * term) / x : Math.exp(this.logDensity(x));
  }

  protected logDensity(x: number): number {
    const { shape, power } = this;
    const z = this.toGamma(x);
    if (z === Infinity) return -Infinity;
    const factor = Math.log(Math.abs(power)) + Math.log(shape);
    if (z > TINY) return factor + logPoissonTerm(shape, z) - Math.log(x);
    const exponent = shape * power - 1;
    return (
      factor - logGamma1p(shape) - this.logScale() + (exponent === 0 ? 0 : exponent * (Math.log(x) - this.logScale()))
    );
  }

  protected lower(x: number): number {
    return this.gammaTail(x, this.power < 0);
  }

  protected override upper(x: number): number {
    return this.gammaTail(x, this.power > 0);
  }

  protected override logLower(x: number): number {
    return this.logGammaTail(x, this.power < 0);
  }

  protected override logUpper(x: number): number {
    return this.logGammaTail(x, this.power > 0);
  }

  protected override invert(p: number, upper: boolean): number {
    const { shape, power } = this;
    const above = upper === power > 0;
    const z = above ? gammaQInverse(shape, p) : gammaPInverse(shape, p);
    if (z > TINY) return this.fromGamma(z);
    const logZ = ((above ? Math.log1p(-p) : Math.log(p)) + logGamma1p(shape)) / shape;
    return Math.exp(this.logScale() + logZ / power);
  }

  protected override tailIndices(): [number, number] {
    return [Infinity, this.power < 0 ? -this.shape * this.power : Infinity];
  }

  protected override moments(): ClosedMoments {
    const { shape, power } = this;
    if (shape * Math.min(power * power, 1) > 1e12) {
      // Too narrow for quadrature; the delta method is off by a share of 1 / shape.
      const mean = this.fromGamma(shape + (1 / power - 1) / 2);
      const cv = 1 / (power * Math.sqrt(shape));
      return {
        mean,
        variance: (mean * cv) ** 2,
        skewness: (3 - power) * Math.abs(cv),
        kurtosis: (2 * power * (power - 6) + 16) * cv * cv,
      };
    }
    return momentsFromLogs(1, (j) =>
      shape + j / power > 0 ? j * this.logScale() + logGammaRatio(shape, j / power) : Infinity,
    );
  }

  override get entropy(): number {
    const { shape, power } = this;
    if (shape > 1) return gammaEntropy(shape) + digamma(shape) / power + this.logScale() - Math.log(Math.abs(power));
    return (
      shape +
      logGamma1p(shape) -
      Math.log(shape * Math.abs(power)) +
      (1 / power - shape) * digamma(shape) +
      this.logScale()
    );
  }

  protected override draw(source: RandomSource): number {
    const { shape, power } = this;
    if (shape >= 1) return this.fromGamma(standardGamma(source, shape));
    // The factor U^(1/shape) is raised to the power first, as it may underflow where x does not.
    const x = this.fromGamma(standardGamma(source, shape + 1));
    const factor = Math.exp(-standardExponential(source) / (shape * power));
    return factor > 0 && factor < Infinity ? x * factor : factor;
  }

  /** log P(shape, z) for a z that underflows: the first term of its series. */
  private logHead(x: number): number {
    return this.shape * this.power * (Math.log(x) - this.logScale()) - logGamma1p(this.shape);
  }

  private gammaTail(x: number, above: boolean): number {
    const z = this.toGamma(x);
    if (z > TINY) return above ? gammaQ(this.shape, z) : gammaP(this.shape, z);
    return above ? -Math.expm1(this.logHead(x)) : Math.exp(this.logHead(x));
  }

  private logGammaTail(x: number, above: boolean): number {
    const z = this.toGamma(x);
    if (z > TINY) return above ? logGammaQ(this.shape, z) : logGammaP(this.shape, z);
    return above ? log1mexp(this.logHead(x)) : this.logHead(x);
  }
}
