export { UniformSum } from './uniform-sum.ts';
