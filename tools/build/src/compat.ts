// The self-contained builds of the compat packages: CommonJS, for packagers that cannot load ES modules, and a script.
import { basename } from 'node:path';
import { build } from 'esbuild';
import { read, write } from './output.ts';
import { members, ROOT } from './workspace.ts';

/** How each script publishes `all`, the package's exports, under the original's name. */
const GLOBALS: Record<string, string> = {
  aimless: 'globalThis.aimless = all;',
  'd3-random': 'Object.assign((globalThis.d3 ??= {}), all);',
  random: 'globalThis.random = Object.assign(all.default, all);',
  ranjs: 'globalThis.ranjs = all; globalThis.ran ??= all;',
};

/** `require('random')` has been both the default instance and a module that holds it, so here it is both. */
const AS_INSTANCE =
  "module.exports = Object.defineProperty(Object.assign(module.exports.default, module.exports), '__esModule', { value: true });";

/** `export =` hides types, so a namespace repeats those of the entry: the names it exports that have a capital. */
function declarations(entry: string, isInstance: boolean): string {
  const lists = read(entry).match(/^export (type )?\{[^}]*\}/gm) ?? [];
  const types = lists.join().match(/\b[A-Z]\w*/g) ?? [];
  return [
    "import type * as all from '../dist/index.js' with { 'resolution-mode': 'import' };",
    `declare const main: typeof all${isInstance ? ' & typeof all.default' : ''};`,
    'declare namespace main {',
    ...types.map((name) => `  type ${name} = all.${name};`),
    '}',
    'export = main;\n',
  ].join('\n');
}

export async function buildCompat(): Promise<void> {
  const shared = { absWorkingDir: ROOT, bundle: true, target: 'es2022', conditions: ['@variates/source'] };
  for (const { folder, manifest } of members().filter((member) => member.manifest.unpkg !== undefined)) {
    const name = basename(folder);
    if (GLOBALS[name] === undefined)
      throw new Error(`${manifest.name} needs a global name in tools/build/src/compat.ts`);
    const entry = `${folder}/src/index.ts`;
    const stem = `${folder}/browser/${name}`;
    const isInstance = name === 'random';
    const footer = { js: isInstance ? AS_INSTANCE : '' };
    await build({ ...shared, entryPoints: [entry], format: 'cjs', footer, outfile: `${stem}.cjs` });
    write(`${stem}.d.cts`, declarations(entry, isInstance));
    const stdin = { contents: `import * as all from './${entry}';\n${GLOBALS[name]}`, resolveDir: ROOT };
    await build({ ...shared, stdin, format: 'iife', minify: true, outfile: `${stem}.min.js` });
  }
}
