// Self-contained browser builds, as an ES module and for a script tag: one for each bundle, and one of them all.
import { basename } from 'node:path';
import { build } from 'esbuild';
import { buildCompat } from './compat.ts';
import { members, ROOT } from './workspace.ts';

async function bundle(contents: string, stem: string, globalName: string): Promise<void> {
  const shared = {
    absWorkingDir: ROOT,
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    minify: true,
    target: 'es2022',
    conditions: ['@variates/source'],
  };
  await build({ ...shared, format: 'esm', outfile: `${stem}.mjs` });
  await build({ ...shared, format: 'iife', outfile: `${stem}.min.js`, globalName });
}

const bundles = members().filter(({ folder }) => folder.startsWith('packages/bundles/'));
for (const { folder, manifest } of bundles) {
  await bundle(
    `export * from '${manifest.name}';`,
    `${folder}/browser/${basename(folder)}`,
    `variates.${basename(folder)}`,
  );
}
const namespaces = bundles.map(({ folder, manifest }) => `export * as ${basename(folder)} from '${manifest.name}';`);
await bundle(
  `${namespaces.join('\n')}\nexport * as strided from '@variates/distribution/strided';`,
  'browser/variates',
  'variates',
);
await buildCompat();
