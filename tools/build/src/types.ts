// Emits every declaration in one pass: into each package, and into the root package with relative imports.
import { posix } from 'node:path';
import { built, clean, withJsImports, write } from './output.ts';
import { createProgram, fromRoot, report } from './program.ts';
import { members } from './workspace.ts';

const packages = members();
const inRoot = (source: string): string => source.replace('packages/', 'dist/types/').replace('/src/', '/');

/** The source file behind each subpath of each package. */
const entries = new Map(
  packages.flatMap(({ folder, manifest }) =>
    Object.entries(manifest.exports).map(([subpath, target]): [string, string] => [
      posix.join(manifest.name, subpath),
      posix.join(folder, (target as Record<string, string>)['@variates/source'] ?? ''),
    ]),
  ),
);

function withoutPackageNames(source: string, text: string): string {
  return text.replaceAll(/(from |import ?\(?)["'](@variates\/[^"']+)["']/g, (whole, keyword: string, name: string) => {
    const target = entries.get(name);
    return target ? `${keyword}'./${posix.relative(posix.dirname(inRoot(source)), inRoot(target))}'` : whole;
  });
}

for (const folder of [...packages.map((member) => `${member.folder}/dist`), 'dist/types']) clean(folder, /\.d\.ts$/);
const program = createProgram((path) => path.startsWith('packages/'), {
  noEmit: false,
  declaration: true,
  emitDeclarationOnly: true,
  noCheck: true,
});
const { diagnostics } = program.emit(undefined, (file, emitted) => {
  // A browser project has no types for Node, and must still be able to import a bundle that holds the streams.
  const text = emitted.replaceAll(/^import .* from 'node:/gm, '// @ts-ignore Without @types/node, these are any.\n$&');
  const source = fromRoot(file).replace(/\.d\.ts$/, '.ts');
  write(built(source, '.d.ts'), withJsImports(text));
  write(inRoot(source).replace(/\.ts$/, '.d.ts'), withJsImports(withoutPackageNames(source, text)));
});
report(diagnostics);
