export { type Mixing, PoissonMixture } from './mixture.ts';
export { LARGEST_MEAN, poissonVariate } from './variate.ts';
