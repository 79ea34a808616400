export { NoncentralQuotient, SHIFT } from './noncentral-quotient.ts';
