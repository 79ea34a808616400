export { paretoMoments } from './pareto-moments.ts';
