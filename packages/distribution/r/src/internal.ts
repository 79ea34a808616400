export { HalfR, rVariate } from './half-r.ts';
