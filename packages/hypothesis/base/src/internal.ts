export * from './arguments.ts';
export * from './groups.ts';
export * from './results.ts';
