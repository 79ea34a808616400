export { NoncentralRatio } from './noncentral-ratio.ts';
