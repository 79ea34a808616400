export { LogisticOfNormal } from './logistic-of-normal.ts';
