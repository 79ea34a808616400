export * from './methods.ts';
export * from './numbering.ts';
