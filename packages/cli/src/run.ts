import { CommanderError } from 'commander';
import { causeOf, UsageError } from './errors.ts';
import { type Io, OutputClosed, tell } from './io.ts';
import { createProgram } from './program.ts';

/** Runs a command line, and gives its exit code: 0, 1 for bad data or 2 for bad usage. */
export async function run(args: string[], io: Io): Promise<number> {
  // A failed write reaches the command through its callback.
  for (const stream of [io.stdout, io.stderr]) stream.on('error', () => {});
  try {
    await createProgram(io).parseAsync(args, { from: 'user' });
    return 0;
  } catch (error) {
    if (error instanceof OutputClosed) return 0;
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    tell(io, 'error', causeOf(error));
    return error instanceof UsageError ? 2 : 1;
  }
}
