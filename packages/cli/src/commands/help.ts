import type { Command } from 'commander';
import { type Io, tell, write } from '../io.ts';
import { noSuchExport, pageOf, searchResults } from '../manual.ts';

export async function help(name: string, options: { search?: boolean }, program: Command, io: Io): Promise<void> {
  if (options.search) return write(io, searchResults(name));
  const command = program.commands.find((each) => each.name() === name);
  const page = pageOf(name);
  if (page === undefined) {
    if (command === undefined) throw noSuchExport(name);
    return write(io, command.helpInformation());
  }
  await write(io, page.text);
  if (page.others.length > 0) tell(io, 'note', `there is also help for ${page.others.join(', ')}`);
  if (command !== undefined) tell(io, 'note', `this is the function; for the command, run "variates ${name} --help"`);
}
