export { LARGEST_MEAN, poissonVariate } from './variate.ts';
