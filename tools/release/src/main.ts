import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Command } from 'commander';
import { pack } from './pack.ts';
import { publish } from './publish.ts';
import { applyChangesets } from './version.ts';

const program = new Command('npm run release --');

program
  .command('version')
  .description('turn the changesets into the next version')
  .action(() => console.log(applyChangesets()));

program
  .command('pack <folder> [names...]')
  .description('pack the named packages with their dependencies, or everything')
  .action((folder: string, names: string[]) => {
    for (const { file } of pack(resolve(process.env.INIT_CWD ?? '.', folder), names)) console.log(file);
  });

program
  .command('publish <registry>')
  .description('publish everything in dependency order, with the token in NODE_AUTH_TOKEN')
  .action(async (registry: string) => {
    const token = process.env.NODE_AUTH_TOKEN;
    if (!token) throw new Error('Set NODE_AUTH_TOKEN to a token for that registry.');
    const folder = mkdtempSync(join(tmpdir(), 'variates-'));
    try {
      console.log(`Published ${await publish(pack(folder, []), registry, token)} packages.`);
    } finally {
      rmSync(folder, { recursive: true });
    }
  });

program
  .command('try')
  .description('inspect the tarballs, and install from a local registry, from tarballs and from git')
  .action(async () => (await import('./trial.ts')).trial());

await program.parseAsync().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
