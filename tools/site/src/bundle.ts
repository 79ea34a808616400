import { cpSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from '../../build/src/workspace.ts';
import { readTable, TABLES } from '../../reference/src/tables.ts';

/** Each law's first tabulated parameters after its defaults, which often make it a plainer law: Beta(1, 1) is flat. */
export function startingParameters(): Record<string, unknown[]> {
  const tables = readdirSync(TABLES)
    .filter((file) => file.endsWith('.json'))
    .map((file) => readTable(basename(file, '.json')));
  return Object.fromEntries(tables.map(({ name, cases }) => [name, (cases[1] ?? cases[0]).params]));
}

/** Writes the site to a folder. Its script is a classic one, because browsers load no module from `file:`. */
export async function buildSite(folder: string): Promise<void> {
  await build({
    absWorkingDir: ROOT,
    entryPoints: ['tools/site/src/main.ts'],
    outfile: join(folder, 'site.js'),
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2022',
    conditions: ['@variates/source'],
    define: { STARTING_PARAMETERS: JSON.stringify(startingParameters()) },
  });
  cpSync(join(ROOT, 'tools/site/static'), folder, { recursive: true });
}
