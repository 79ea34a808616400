export { gammaEntropy, PoweredGamma } from './powered-gamma.ts';
