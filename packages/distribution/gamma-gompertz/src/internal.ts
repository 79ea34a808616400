export { ExponentialOdds } from './exponential-odds.ts';
