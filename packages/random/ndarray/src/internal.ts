export { generate } from './generate.ts';
export { checkSampler, declared } from './parameters.ts';
