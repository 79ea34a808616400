export * from './collections.ts';
export { defaultEngine, seedFunc } from './engine.ts';
export * from './scalars.ts';
export * from './twins.ts';
