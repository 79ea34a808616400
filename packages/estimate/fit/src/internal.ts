export { modelOf } from './model.ts';
export { Sample } from './sample.ts';
export { checkFamily, fitSample } from './solve.ts';
