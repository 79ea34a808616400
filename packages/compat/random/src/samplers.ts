import { polarPoint, sumOfUniforms, TERMS } from '@variates/compat-base/internal';
import { Beta } from '@variates/distribution-beta';
import { Binomial } from '@variates/distribution-binomial';
import { Cauchy } from '@variates/distribution-cauchy';
import { Chi2 } from '@variates/distribution-chi2';
import { F } from '@variates/distribution-f';
import { Gamma } from '@variates/distribution-gamma';
import { Hyperexponential, type HyperexponentialPhase } from '@variates/distribution-hyperexponential';
import { Laplace } from '@variates/distribution-laplace';
import { NegativeBinomial } from '@variates/distribution-negative-binomial';
import { Poisson } from '@variates/distribution-poisson';
import { StudentT } from '@variates/distribution-student-t';
import {
  checkNumber,
  type Domain,
  integersBetween,
  NON_NEGATIVE,
  OPEN_PROBABILITY,
  POSITIVE,
  POSITIVE_COUNT,
  PROBABILITY,
  REAL,
} from '@variates/util-check';

const BELOW_ONE: Domain = { text: 'in [0, 1)', lo: 0, hi: 0.9999999999999999, integer: false };

/** The half of `Random` that makes samplers of the non-uniform laws. The domains are the original's. */
export abstract class Samplers {
  /** Samplers draw through this, so they follow a later `use`. */
  protected readonly source = (): number => this.next();

  /** A number on [0, 1). */
  abstract next(): number;

  /** Samples the normal law. */
  normal(mu: number = 0, sigma: number = 1): () => number {
    checkNumber('Random.normal', 'mu', mu, REAL);
    checkNumber('Random.normal', 'sigma', sigma, REAL);
    return () => {
      const { y, stretch } = polarPoint('Random.normal', this.source);
      return mu + sigma * y * stretch;
    };
  }

  /** Samples the law whose logarithm is `normal(mu, sigma)`. */
  logNormal(mu?: number, sigma?: number): () => number {
    const logarithm = this.normal(mu, sigma);
    return () => Math.exp(logarithm());
  }

  /** Gives 1 with probability `p`, and otherwise 0. */
  bernoulli(p: number = 0.5): () => number {
    checkNumber('Random.bernoulli', 'p', p, PROBABILITY);
    return () => (this.next() + p >= 1 ? 1 : 0);
  }

  /** Counts the successes in `n` trials. */
  binomial(n: number = 1, p: number = 0.5): () => number {
    checkNumber('Random.binomial', 'n', n, POSITIVE_COUNT);
    return new Binomial(n, checkNumber('Random.binomial', 'p', p, BELOW_ONE)).sampler(this.source);
  }

  /** Counts the trials up to and including the first success. */
  geometric(p: number = 0.5): () => number {
    const scale = 1 / Math.log1p(-checkNumber('Random.geometric', 'p', p, OPEN_PROBABILITY));
    return () => Math.floor(1 + Math.log(this.next() || 2 ** -54) * scale);
  }

  /** Samples the Poisson law of mean `lambda`. */
  poisson(lambda: number = 1): () => number {
    return new Poisson(checkNumber('Random.poisson', 'lambda', lambda, POSITIVE)).sampler(this.source);
  }

  /** Samples the exponential law of rate `lambda`. */
  exponential(lambda: number = 1): () => number {
    checkNumber('Random.exponential', 'lambda', lambda, POSITIVE);
    return () => -Math.log(1 - this.next()) / lambda;
  }

  /** Samples the sum of `n` uniforms. */
  irwinHall(n: number = 1): () => number {
    checkNumber('Random.irwinHall', 'n', n, integersBetween(0, TERMS.hi));
    return () => sumOfUniforms(n, this.source);
  }

  /** Samples the mean of `n` uniforms. */
  bates(n: number = 1): () => number {
    checkNumber('Random.bates', 'n', n, integersBetween(1, TERMS.hi));
    return () => sumOfUniforms(n, this.source) / n;
  }

  /** Samples the Pareto law of shape `alpha` on [1, Infinity). */
  pareto(alpha: number = 1): () => number {
    const power = 1 / checkNumber('Random.pareto', 'alpha', alpha, NON_NEGATIVE);
    return () => 1 / (1 - this.next()) ** power;
  }

  /** Samples the Weibull law of scale `lambda` and shape `k`. */
  weibull(lambda: number = 1, k: number = 1): () => number {
    checkNumber('Random.weibull', 'lambda', lambda, POSITIVE);
    const power = 1 / checkNumber('Random.weibull', 'k', k, POSITIVE);
    const exponential = this.exponential();
    return () => lambda * exponential() ** power;
  }

  /** Samples the chi-square law with `k` degrees of freedom (2). */
  chiSquared(k?: number): () => number {
    return new Chi2(k).sampler(this.source);
  }

  /** Samples the Cauchy law of location `x0` (0) and scale `gamma` (1). */
  cauchy(x0?: number, gamma?: number): () => number {
    return new Cauchy(x0, gamma).sampler(this.source);
  }

  /** Samples the F law with `d1` (2) and `d2` (2) degrees of freedom. */
  fischerF(d1?: number, d2?: number): () => number {
    return new F(d1, d2).sampler(this.source);
  }

  /** Samples Student's t law with `nu` degrees of freedom (1). */
  studentT(nu?: number): () => number {
    return new StudentT(nu).sampler(this.source);
  }

  /** Counts the failures before `r` successes (10), each of probability `p` (0.5). */
  negativeBinomial(r?: number, p?: number): () => number {
    return new NegativeBinomial(r, p).sampler(this.source);
  }

  /** Samples the gamma law of shape `alpha` (1) and rate `beta` (1). */
  gamma(alpha?: number, beta?: number): () => number {
    return new Gamma(alpha, beta).sampler(this.source);
  }

  /** Samples a mixture of exponential laws, each given as `{ weight, rate }`. */
  hyperExponential(phases?: readonly HyperexponentialPhase[]): () => number {
    return new Hyperexponential(phases).sampler(this.source);
  }

  /** Samples the beta law of shapes `alpha` (1) and `beta` (1). */
  beta(alpha?: number, beta?: number): () => number {
    return new Beta(alpha, beta).sampler(this.source);
  }

  /** Samples the Laplace law of location `mu` (0) and scale `b` (1). */
  laplace(mu?: number, b?: number): () => number {
    return new Laplace(mu, b).sampler(this.source);
  }
}
