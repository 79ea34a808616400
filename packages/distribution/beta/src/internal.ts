export { BetaFamily, SHAPE } from './beta-family.ts';
export { betaEntropy, betaMoments } from './beta-moments.ts';
export { oddsVariate, ScaledOdds } from './scaled-odds.ts';
export { ScaledBeta } from './scaled-beta.ts';
