export { TruncatedPower } from './truncated-power.ts';
