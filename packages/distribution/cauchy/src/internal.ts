export { cotPi } from './cot-pi.ts';
