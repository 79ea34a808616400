/**
 * Summation, scaling, selection and sorting, shared by the Variates statistics.
 *
 * @packageDocumentation
 */
export * from './order.ts';
export * from './quantiles.ts';
export * from './sample.ts';
export * from './spread.ts';
export * from './summation.ts';
