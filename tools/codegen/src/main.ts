// Usage: main.ts [--check] [PATH...]. Paths limit what is written and reported; --check writes nothing.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKING, fail, inScope, update } from '../../build/src/generated.ts';
import { linkPackages, ROOT } from '../../build/src/workspace.ts';
import { generate } from './generate.ts';
import { packageFolders } from './packages.ts';
import { Tree } from './tree.ts';

const tree = new Tree(ROOT);
const faults = generate(tree).filter(({ path }) => inScope(path));
for (const { message } of faults) fail(message);
for (const [path, text] of tree.generated) if (inScope(path)) update(path, text);

// A package at fault keeps its old files.
const folders = faults.length > 0 ? [] : [...packageFolders(tree), ...tree.folders('packages/bundles')].filter(inScope);
for (const path of folders.flatMap((folder) => tree.filesOnDisk(`${folder}/src`))) {
  if (!tree.isLeftOver(path)) continue;
  if (CHECKING) fail(`${path} is left over: run npm run generate`);
  else rmSync(join(ROOT, path));
}
if (!CHECKING) linkPackages();
