/**
 * The types of a simulation: its model, its executors and its errors.
 *
 * @packageDocumentation
 */
export { SimulationError } from './error.ts';
export type { Chunk, ChunkResult, Executor, Model, Run, Session } from './types.ts';
