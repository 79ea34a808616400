import type { ClosedMoments } from '@variates/distribution-base';
import { Transformed } from '@variates/distribution-base/internal';
import type { Normal } from '@variates/distribution-normal';
import { momentsBy, normalAverage } from '@variates/distribution-normal/internal';
import { log1pexp, logRatio } from '@variates/special-base/internal';

function logistic(t: number): number {
  return 1 / (1 + Math.exp(-t));
}

/** A law on (lo, hi) for which log((x - lo) / (hi - x)) is normal. */
export abstract class LogisticOfNormal<Params extends object> extends Transformed<Params> {
  declare protected readonly base: Normal;

  protected fromBase(t: number): number {
    const { lo, hi } = this;
    const size = Math.abs(t);
    const distance = size < 700 ? (hi - lo) / (1 + Math.exp(size)) : Math.exp(Math.log(hi - lo) - size);
    return t < 0 ? lo + distance : hi - distance;
  }

  protected toBase(x: number): number {
    return logRatio(x - this.lo, this.hi - x);
  }

  protected slope(x: number): number {
    return 1 / (x - this.lo) + 1 / (this.hi - x);
  }

  protected override logSlope(x: number): number {
    return Math.log(this.hi - this.lo) - Math.log(x - this.lo) - Math.log(this.hi - x);
  }

  /** They have no closed form. The law is reflected to lie near lo, and its distance from the median is integrated. */
  protected override moments(): ClosedMoments {
    const { mu, sigma } = this.base.params;
    const [end, width] = mu > 0 ? [this.hi, this.lo - this.hi] : [this.lo, this.hi - this.lo];
    const m = -Math.abs(mu);
    const s2 = sigma * sigma;
    const deviation = (d: number): number =>
      d > 0 ? -logistic(m + d) * logistic(-m) * Math.expm1(-d) : logistic(m) * logistic(-m - d) * Math.expm1(d);
    // A unit in which the fourth power of the deviation, times the normal density, stays in range.
    let unit = 0;
    for (let z = 1; z < 38; z++) unit = Math.max(unit, deviation(sigma * z) * Math.exp((-z * z) / 8));
    if (m + 4 * s2 + 10 * sigma < -40 || unit === 0) {
      // So near an end, the logistic function is the exponential and the law is log-normal.
      const logMean = m + Math.min(s2, -m) / 2 + Math.log(Math.abs(width));
      const mean = end + Math.sign(width) * Math.exp(logMean);
      const e = Math.expm1(s2);
      return {
        mean,
        variance: unit === 0 && e === Infinity ? 0 : Math.exp(2 * logMean + Math.log(e)),
        skewness: Math.sign(width) * (e + 3) * Math.sqrt(e),
        kurtosis: e * (16 + e * (15 + e * (6 + e))),
      };
    }
    const average = (g: (d: number) => number): number =>
      normalAverage((z) => g(deviation(sigma * z) / unit), -m / sigma);
    return momentsBy(average, end + width * logistic(m), width * unit);
  }

  override get entropy(): number {
    const { mu, sigma } = this.base.params;
    const loss = normalAverage((z) => log1pexp(mu + sigma * z) + log1pexp(-mu - sigma * z), -mu / sigma);
    return this.base.entropy + Math.log(this.hi - this.lo) - loss;
  }
}
