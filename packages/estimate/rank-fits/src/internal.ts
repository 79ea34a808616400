import type { Family } from '@variates/distribution-base';
import { Beta } from '@variates/distribution-beta';
import { Binomial } from '@variates/distribution-binomial';
import { Cauchy } from '@variates/distribution-cauchy';
import { DiscreteUniform } from '@variates/distribution-discrete-uniform';
import { Exponential } from '@variates/distribution-exponential';
import { Gamma } from '@variates/distribution-gamma';
import { Geometric } from '@variates/distribution-geometric';
import { Gumbel } from '@variates/distribution-gumbel';
import { Laplace } from '@variates/distribution-laplace';
import { LogNormal } from '@variates/distribution-log-normal';
import { Logistic } from '@variates/distribution-logistic';
import { NegativeBinomial } from '@variates/distribution-negative-binomial';
import { Normal } from '@variates/distribution-normal';
import { Pareto } from '@variates/distribution-pareto';
import { Poisson } from '@variates/distribution-poisson';
import { Skellam } from '@variates/distribution-skellam';
import { Uniform } from '@variates/distribution-uniform';
import { Weibull } from '@variates/distribution-weibull';
import { modelOf } from '@variates/estimate-fit/internal';

export const COMMON_FAMILIES: readonly Family[] = [
  Normal,
  LogNormal,
  Gamma,
  Weibull,
  Exponential,
  Uniform,
  Logistic,
  Laplace,
  Cauchy,
  Gumbel,
  Beta,
  Pareto,
  Poisson,
  NegativeBinomial,
  Binomial,
  Geometric,
  DiscreteUniform,
  Skellam,
];

export const isDiscrete = (family: Family): boolean => modelOf(family).standard.kind === 'discrete';

/** The families whose likelihoods can be compared on these data: the discrete ones, if there are any, for whole numbers. */
export function familiesFor(data: ArrayLike<number>, families: readonly Family[]): Family[] {
  const counts = families.some(isDiscrete) && Array.prototype.every.call(data, Number.isInteger);
  return families.filter((family) => isDiscrete(family) === counts);
}
