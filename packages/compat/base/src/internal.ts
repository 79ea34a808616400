/**
 * The short formulas that keep the seeded numbers of the libraries that the compat packages replace.
 *
 * @packageDocumentation
 */
export { checkSource, numberOf, TERMS } from './arguments.ts';
export { polarPoint, shuffleBack, sumOfUniforms, weightedIndex } from './draws.ts';
