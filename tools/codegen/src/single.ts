import { posix } from 'node:path';
import { roundEachStep } from './rounding.ts';
import type { Tree } from './tree.ts';

const PRECISION: [RegExp, string][] = [
  [/ \* @single \w+\n/g, ''],
  [/\basDouble\b/g, 'asSingle'],
  [/Float64/g, 'Float32'],
  [/Complex128/g, 'Complex64'],
  [/DoubleArray/g, 'SingleArray'],
  [/\bparts64\b/g, 'parts32'],
  [/double([- ])precision/g, 'single$1precision'],
];

/** For each source tagged `@single NAME`, writes the package NAME: the same text in single precision, rounded at each step. */
export function writeSingles(tree: Tree, folders: string[]): void {
  const twins = folders.flatMap((folder) => {
    const double = posix.basename(folder);
    const text = tree.read(`${folder}/src/${double}.ts`) ?? '';
    const single = / \* @single (\w+)\n/.exec(text)?.[1];
    return single === undefined ? [] : [{ folder, double, single, text }];
  });
  const renames = twins.map(({ double, single }): [RegExp, string] => [new RegExp(`\\b${double}\\b`, 'g'), single]);
  for (const { folder, double, single, text } of twins) {
    const code = [...PRECISION, ...renames].reduce(
      (result, [from, to]) => result.replace(from, to),
      roundEachStep(text),
    );
    tree.writeCode(`${posix.dirname(folder)}/${single}/src/${single}.gen.ts`, `../../${double}/src/${double}.ts`, [
      code.trimEnd(),
    ]);
  }
}
