export { betaBinomialVariate } from './variate.ts';
