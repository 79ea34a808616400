import { read } from './output.ts';

/**
 * Undoes esbuild's turning of every top-level `const` into `var`. V8 folds only a `const` into the code that reads it,
 * and without that a single normal draw takes a third longer. `sources` are the files that were bundled.
 */
export function constantRestorer(sources: string[]): (bundle: string) => string {
  // esbuild tells equal names apart by a number at the end.
  const stem = (name: string): string => name.replace(/\d+$/, '');
  const declarations = sources.flatMap((path) => [...read(path).matchAll(/^(?:export )?let (\w+)/gm)]);
  const variables = new Set(declarations.map(([, name]) => stem(name)));
  return (bundle) =>
    bundle.replaceAll(/^var (\w+) = /gm, (line, name: string) =>
      variables.has(stem(name)) ? line : `const ${name} = `,
    );
}
