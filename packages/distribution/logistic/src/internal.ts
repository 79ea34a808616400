export { expit, logit } from './logit.ts';
