export { PowerMasses } from './power-masses.ts';
export { powerSum, powerVariate } from './powers.ts';
