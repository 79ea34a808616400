// `require` goes through a shim to the ES module, so both ways of loading a package share one instance of it.
import { basename } from 'node:path';
import { write } from './output.ts';
import type { Member } from './workspace.ts';

/** The source of each entry point that `require` can reach. */
export function requirable({ folder, manifest }: Member): string[] {
  const stems = [...JSON.stringify(manifest.exports).matchAll(/"\.\/dist\/([\w.]+)\.cjs"/g)].map((match) => match[1]);
  return stems.map((stem) => `${folder}/src/${stem}.ts`);
}

/** Writes STEM.cjs and STEM.d.cts beside STEM.js. With `unwrap`, `require` returns the default export itself. */
export function writeShims(stem: string, unwrap: boolean): void {
  const module = `'./${basename(stem)}.js'`;
  const from = `from ${module} with { 'resolution-mode': 'import' };`;
  write(`${stem}.cjs`, `'use strict';\nmodule.exports = require(${module})${unwrap ? '.default' : ''};\n`);
  const types = unwrap
    ? [
        `import type value ${from}`,
        'declare const main: typeof value;',
        'type main = typeof value extends abstract new (...args: never) => infer Instance ? Instance : typeof value;',
        'export = main;',
      ]
    : [
        '// @ts-ignore Under module node16, TypeScript does not know that Node can require an ES module.',
        `export * from ${module};`,
      ];
  write(`${stem}.d.cts`, `${types.join('\n')}\n`);
}
