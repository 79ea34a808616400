// Usage: main.ts [--check] [PATH...]. Paths limit what is written and reported; --check writes nothing.
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { linkPackages, ROOT, scopeOf } from '../../build/src/workspace.ts';
import { generate } from './generate.ts';
import { packageFolders } from './packages.ts';
import { Tree } from './tree.ts';

const { values, positionals } = parseArgs({ allowPositionals: true, options: { check: { type: 'boolean' } } });
const inScope = scopeOf(positionals);
const tree = new Tree(ROOT);
const faults = generate(tree)
  .filter(({ path }) => inScope(path))
  .map(({ message }) => message);

const folders = [...packageFolders(tree), ...tree.folders('packages/bundles')];
// A package at fault keeps its old files.
const leftOver =
  faults.length > 0
    ? []
    : folders.flatMap((folder) => tree.filesOnDisk(`${folder}/src`)).filter((path) => tree.isLeftOver(path));

for (const path of [...tree.generated.keys(), ...leftOver].filter(inScope)) {
  const file = join(ROOT, path);
  const text = tree.generated.get(path);
  if (existsSync(file) && readFileSync(file, 'utf8') === text) continue;
  if (values.check) faults.push(`${path} is stale: run npm run generate`);
  else if (text === undefined) rmSync(file);
  else {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(`${file}.${process.pid}`, text);
    renameSync(`${file}.${process.pid}`, file);
  }
}
if (!values.check) linkPackages();
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
