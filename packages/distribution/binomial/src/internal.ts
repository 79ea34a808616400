export { binomialVariate } from './variate.ts';
