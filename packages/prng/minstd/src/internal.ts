export { fromLehmer, MODULUS, strayValue, successor } from './lehmer.ts';
