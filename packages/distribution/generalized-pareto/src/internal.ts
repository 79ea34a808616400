export { BoxCox, type Kernel } from './box-cox.ts';
export { EXPONENTIAL_KERNEL } from './exponential-kernel.ts';
