export { fillBounded } from './bounded.ts';
