/**
 * The `variates` command: fits, describes and tests data files, draws samples and opens a REPL.
 *
 * @packageDocumentation
 * @internal
 */
export type { Io } from './io.ts';
export { run } from './run.ts';
