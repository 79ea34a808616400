export { LARGEST_DISTANCE, NoncentralLength } from './noncentral-length.ts';
