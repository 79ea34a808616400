export { borelTannerVariate } from './kernels.ts';
