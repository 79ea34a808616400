import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { read, write } from '../../build/src/output.ts';
import { filesIn, members, ROOT } from '../../build/src/workspace.ts';
import { pnpm } from './run.ts';

const HEADING = '# Changes\n\n';

/** Turns the changesets into the next version of every package and one entry of CHANGELOG.md. Returns the version. */
export function applyChangesets(): string {
  const notes = filesIn('.changeset', /\.md$/).map(
    (path) => `- ${read(path).split(/^---$/m).slice(2).join('---').trim()}\n`,
  );
  if (notes.length === 0) throw new Error('There are no changesets. Add one with: npx changeset');
  pnpm('exec', 'changeset', 'version');
  const { version } = members()[0].manifest;
  write('package.json', `${JSON.stringify({ ...JSON.parse(read('package.json')), version }, undefined, 2)}\n`);
  const earlier = existsSync(join(ROOT, 'CHANGELOG.md')) ? `\n${read('CHANGELOG.md').replace(HEADING, '')}` : '';
  write('CHANGELOG.md', `${HEADING}## ${version}\n\n${notes.join('')}${earlier}`);
  return version;
}
