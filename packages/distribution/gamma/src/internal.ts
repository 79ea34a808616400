export { digammaGap, gammaEntropy } from './gamma-moments.ts';
export { DEGREES, PoweredGamma } from './powered-gamma.ts';
