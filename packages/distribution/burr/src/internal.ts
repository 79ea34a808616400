export { BurrFamily } from './burr-family.ts';
export { PoweredOdds } from './powered-odds.ts';
