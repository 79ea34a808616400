export { logNegativeBinomialTail, logNegativeBinomialTerm, negativeBinomialVariate } from './kernels.ts';
