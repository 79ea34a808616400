// The command line that the generators share: [--check] [PATH...].
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { read, write } from './output.ts';
import { ROOT, scopeOf } from './workspace.ts';

const { values, positionals } = parseArgs({ allowPositionals: true, options: { check: { type: 'boolean' } } });

export const CHECKING: boolean = values.check ?? false;
export const inScope: (path: string) => boolean = scopeOf(positionals);

export function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

/** Brings a generated file up to date or, under --check, fails if it is not. */
export function update(path: string, text: string): void {
  if (existsSync(join(ROOT, path)) && read(path) === text) return;
  if (CHECKING) fail(`${path} is stale: run npm run generate`);
  else write(path, text);
}
