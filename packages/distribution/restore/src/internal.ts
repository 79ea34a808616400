export { LAWS } from './laws.gen.ts';
