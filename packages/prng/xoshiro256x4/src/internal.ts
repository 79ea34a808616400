export { XOSHIRO256X4 } from './algorithm.ts';
